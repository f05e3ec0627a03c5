CREATE TABLE review (
  id serial PRIMARY KEY,
  loaf_id integer NOT NULL REFERENCES loaf,
  stars integer NOT NULL CHECK (stars BETWEEN 1 AND 5)
);
ALTER TABLE loaf ADD COLUMN is_vegan boolean NOT NULL DEFAULT true;
CREATE INDEX sale_by_day ON sale (sold_on);
