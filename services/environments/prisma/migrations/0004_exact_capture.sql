-- As the function of the same name that it replaces, with the text of the values that JSON does not carry exactly.
DROP FUNCTION capture.publish;
CREATE FUNCTION capture.publish(table_id text, table_name text, operation text, row_key text, record text, changed text[], column_names text, texts text)
RETURNS void LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  INSERT INTO events.outbox (type, subject, data)
  SELECT 'environments.row-changed.v1', concat_ws('/', e.id, left(table_id, 32), md5(row_key)), json_build_object(
    'projectId', e."projectId", 'environmentId', e.id, 'environmentName', e.name, 'tableId', table_id, 'table', table_name,
    'operation', operation, 'record', record::json::text, 'changedFields', changed,
    'sequence', nextval('capture.change_number'), 'columnNames', column_names::json, 'texts', texts::json)
  FROM environments."Environment" e WHERE e."storageName" = session_user::text;
END $$;

-- Runs with the environment's own rights, because turning a row into JSON can call a cast that a user wrote.
-- Its arguments are the table's id, its name, the watched columns' names by id as JSON, and the key columns.
-- On a table that inherits from the watched one, the trigger's name ends in the watched table's oid.
CREATE OR REPLACE FUNCTION capture.row_changed() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  record json := CASE TG_OP WHEN 'DELETE' THEN pg_catalog.to_json(OLD) ELSE pg_catalog.to_json(NEW) END;
  row_key text := '';
  changed text[] := '{}';
  inherited text[];
  inexact text;
  texts text;
BEGIN
  FOR i IN 3 .. TG_NARGS - 1 LOOP
    row_key := row_key || coalesce(record ->> TG_ARGV[i], '') || '/';
  END LOOP;
  IF TG_OP = 'UPDATE' THEN
    changed := ARRAY(
      SELECT name FROM ROWS FROM (json_each(record), json_each(pg_catalog.to_json(OLD))) AS field (name, after, _, before)
      WHERE after::text <> before::text);
  END IF;

  IF starts_with(TG_NAME, 'braid_capture_') THEN
    inherited := ARRAY(
      SELECT attname FROM pg_catalog.pg_attribute
      WHERE attrelid = split_part(TG_NAME, '_', 3)::oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum);
    SELECT concat('{', string_agg(concat(pg_catalog.to_json(key), ':', value), ',' ORDER BY array_position(inherited, key)), '}')
    INTO record FROM json_each(record) WHERE key = ANY (inherited);
    changed := ARRAY(SELECT name FROM unnest(changed) AS name WHERE name = ANY (inherited));
  END IF;

  -- JSON does not tell its own null from SQL's, loses an array's bounds, and turns an hstore into an object.
  -- The statement is planned for each row, so it leaves out a null that can only be SQL's, and JSON that is plain JSON.
  IF TG_ARGV[2] <> '{}' THEN
    SELECT string_agg(format('(%L, CASE num_nulls(($1).%2$I) WHEN 0 THEN concat(($1).%2$I) END)', key, key), ', ')
    INTO inexact FROM json_each(record)
    WHERE json_typeof(value) IN ('null', 'array', 'object') AND key IN (SELECT value FROM json_each_text(TG_ARGV[2]::json))
      AND (
        SELECT CASE json_typeof(value) WHEN 'null' THEN typcategory = 'U' ELSE typname NOT IN ('json', 'jsonb') END
        FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_type t ON t.oid = atttypid
        WHERE attrelid = TG_RELID AND attname = key::name);
  END IF;
  IF inexact IS NOT NULL THEN
    EXECUTE format('SELECT json_object_agg(column1, column2) FROM (VALUES %s) AS field', inexact)
    INTO texts USING CASE TG_OP WHEN 'DELETE' THEN OLD ELSE NEW END;
  END IF;

  PERFORM capture.publish(TG_ARGV[0], TG_ARGV[1], TG_OP, row_key, record::text, changed, TG_ARGV[2], texts);
  RETURN NULL;
END $$;

-- These are read at the next start, which puts triggers on the tables that inherit from a watched one.
UPDATE "Storage" SET unread = true
WHERE strpos(schema, 'INHERITANCE') > 0
  AND name IN (SELECT "storageName" FROM "Environment" WHERE id IN (SELECT "environmentId" FROM "TableWatch"));
