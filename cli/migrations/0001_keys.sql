CREATE TABLE keys (
  purpose text PRIMARY KEY,
  fingerprint text NOT NULL
);
