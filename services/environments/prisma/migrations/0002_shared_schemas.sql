-- The two schemas that every environment's role may use.

CREATE SCHEMA IF NOT EXISTS extensions;
GRANT USAGE ON SCHEMA extensions TO PUBLIC;

CREATE SCHEMA capture;
GRANT USAGE ON SCHEMA capture TO PUBLIC;

-- A number is drawn while the row is locked, so it rises with each change of that row.
CREATE SEQUENCE capture.change_number;

-- The only way from an environment into the outbox. It takes plain text, so it can run no code of the caller's,
-- and the environment is the one that is logged in, so none can speak for another.
CREATE FUNCTION capture.publish(table_id text, table_name text, operation text, row_key text, record text, changed text[], column_names text)
RETURNS void LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  INSERT INTO events.outbox (type, subject, data)
  SELECT 'environments.row-changed.v1', concat_ws('/', e.id, left(table_id, 32), md5(row_key)), json_build_object(
    'projectId', e."projectId", 'environmentId', e.id, 'environmentName', e.name, 'tableId', table_id, 'table', table_name,
    'operation', operation, 'record', record::json::text, 'changedFields', changed,
    'sequence', nextval('capture.change_number'), 'columnNames', column_names::json)
  FROM environments."Environment" e WHERE e."storageName" = session_user::text;
END $$;

-- Runs with the environment's own rights, because turning a row into JSON can call a cast that a user wrote.
-- Its arguments are the table's id, its name, the watched columns' names by id as JSON, and the key columns.
CREATE FUNCTION capture.row_changed() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  record json := CASE TG_OP WHEN 'DELETE' THEN pg_catalog.to_json(OLD) ELSE pg_catalog.to_json(NEW) END;
  row_key text := '';
  changed text[] := '{}';
BEGIN
  FOR i IN 3 .. TG_NARGS - 1 LOOP
    row_key := row_key || coalesce(record ->> TG_ARGV[i], '') || '/';
  END LOOP;
  IF TG_OP = 'UPDATE' THEN
    changed := ARRAY(
      SELECT name FROM ROWS FROM (json_each(record), json_each(pg_catalog.to_json(OLD))) AS field (name, after, _, before)
      WHERE after::text <> before::text);
  END IF;
  PERFORM capture.publish(TG_ARGV[0], TG_ARGV[1], TG_OP, row_key, record::text, changed, TG_ARGV[2]);
  RETURN NULL;
END $$;
