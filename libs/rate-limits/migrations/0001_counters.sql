-- The columns are those that rate-limiter-flexible expects. A crash may forget the counts, which spares the log.
CREATE UNLOGGED TABLE counters (
  key text PRIMARY KEY,
  points integer NOT NULL DEFAULT 0,
  expire bigint
);
