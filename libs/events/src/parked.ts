import type { Database } from '@braid/database';

export interface ParkedEvent {
  /** Names the event and the group that failed on it. */
  id: string;
  group: string;
  eventId: string;
  type: string;
  subject: string;
  attempts: number;
  lastError: string;
  parkedAt: Date;
}

export async function listParkedEvents({ pool }: Database, limit: number): Promise<ParkedEvent[]> {
  const { rows } = await pool.query<ParkedEvent>(
    `SELECT position AS id, consumer_group AS group, event_id AS "eventId", type, subject, attempts,
            last_error AS "lastError", parked_at AS "parkedAt"
     FROM events.held WHERE parked_at IS NOT NULL ORDER BY position LIMIT $1`,
    [limit],
  );
  return rows;
}

/** Gives the event a new round of attempts. Answers false when no such event is parked. */
export async function replayParkedEvent({ pool }: Database, id: string): Promise<boolean> {
  const { rowCount } = await pool.query(
    `UPDATE events.held SET parked_at = NULL, attempts = 0, retry_at = now()
     WHERE position::text = $1 AND parked_at IS NOT NULL`,
    [id],
  );
  return rowCount === 1;
}
