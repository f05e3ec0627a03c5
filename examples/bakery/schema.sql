CREATE TABLE baker (id serial PRIMARY KEY, name text NOT NULL);
CREATE TABLE loaf (
  id serial PRIMARY KEY,
  name text NOT NULL UNIQUE,
  price numeric(6, 2) NOT NULL CHECK (price > 0),
  baker_id integer NOT NULL REFERENCES baker
);
CREATE TABLE sale (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  loaf_id integer NOT NULL REFERENCES loaf,
  sold_on date NOT NULL DEFAULT current_date
);

INSERT INTO baker (name) VALUES ('Amara'), ('Jonas');
INSERT INTO loaf (name, price, baker_id) VALUES ('Sourdough', 5.50, 1), ('Rye', 4.20, 2), ('Baguette', 2.80, 1);
INSERT INTO sale (loaf_id) VALUES (1), (1), (2), (3);
