-- What each group's members last said of themselves. They say it again every few seconds.
CREATE UNLOGGED TABLE consumers (
  consumer_group text PRIMARY KEY,
  alive_until timestamptz NOT NULL,
  behind_until timestamptz
);
