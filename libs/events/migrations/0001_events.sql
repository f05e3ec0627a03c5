-- A queue, not a log: the relay deletes what it has passed on, so a late commit is simply found later.
CREATE TABLE outbox (
  position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  type text NOT NULL,
  subject text NOT NULL,
  time timestamptz NOT NULL DEFAULT clock_timestamp(),
  data text NOT NULL,
  size integer GENERATED ALWAYS AS (octet_length(data)) STORED
);

CREATE FUNCTION wake_relay() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NOTIFY braid_outbox;
  RETURN NULL;
END $$;

CREATE TRIGGER wake_relay AFTER INSERT ON outbox FOR EACH STATEMENT EXECUTE FUNCTION wake_relay();

-- The Postgres bus. One relay writes at a time, so positions become visible in order.
CREATE TABLE log (
  position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  type text NOT NULL,
  event text NOT NULL,
  size integer GENERATED ALWAYS AS (octet_length(event)) STORED,
  logged_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX ON log USING brin (logged_at);

CREATE TABLE cursors (
  consumer_group text PRIMARY KEY,
  position bigint NOT NULL DEFAULT 0
);

-- Events too large for a Kafka message, which then carries only the id.
CREATE TABLE oversized (
  id uuid PRIMARY KEY,
  event text NOT NULL,
  logged_at timestamptz NOT NULL DEFAULT now()
);

-- Events that a group failed to handle, and the later events of the same subject that wait behind them.
CREATE TABLE held (
  position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  consumer_group text NOT NULL,
  event_id uuid NOT NULL,
  type text NOT NULL,
  subject text NOT NULL,
  event text NOT NULL,
  attempts integer NOT NULL DEFAULT 0,
  last_error text,
  retry_at timestamptz NOT NULL DEFAULT now(),
  parked_at timestamptz,
  UNIQUE (consumer_group, event_id)
);
CREATE INDEX ON held (consumer_group, subject, position) WHERE parked_at IS NULL;

-- One row. It names this installation's Kafka topic.
CREATE TABLE installation (id text PRIMARY KEY);
INSERT INTO installation VALUES (left(gen_random_uuid()::text, 8));
