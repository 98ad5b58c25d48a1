import type { Db } from "../database.js";

export function isReachable(db: Db): Promise<boolean> {
  return db.query("SELECT 1").then(
    () => true,
    () => false,
  );
}

export function countOpenCasesByPolicy(db: Db, policies: string[]) {
  return db.query<{ policy: string; value: number }[]>(
    `SELECT name AS policy, (SELECT count(*)::int FROM cases WHERE open AND policy = name) AS value
     FROM unnest($1::text[]) AS name`,
    [policies],
  );
}

export function countOverdueClocksByPolicy(db: Db, policies: string[], now: Date) {
  return db.query<{ policy: string; value: number }[]>(
    `SELECT name AS policy, (
       SELECT count(*)::int FROM cases, jsonb_array_elements(state->'clocks') AS clock
       WHERE open AND policy = name AND duty_at < $2 AND clock->>'owedBy' = 'registry'
         AND clock->>'state' IN ('running', 'missed') AND (clock->>'due')::timestamptz < $2) AS value
     FROM unnest($1::text[]) AS name`,
    [policies, now],
  );
}

export function countUnsentNoticesByState(db: Db) {
  return db.query<{ state: string; value: number }[]>(
    `SELECT name AS state, (
       SELECT count(*)::int FROM notices WHERE state <> 'sent' AND state = name) AS value
     FROM unnest(ARRAY['waiting', 'failed', 'returned']) AS name`,
  );
}

/** It has no row until a mail has come. */
export function ageOfNewestMail(db: Db, now: Date) {
  const newest = "(SELECT received_at FROM mails ORDER BY id DESC LIMIT 1) AS newest";
  return secondsSince(db, now, "received_at", newest);
}

export function ageOfOldestPendingMail(db: Db, now: Date) {
  return secondsSince(db, now, "min(received_at)", "mails WHERE state = 'pending'");
}

export function ageOfOldestWaitingNotice(db: Db, now: Date) {
  return secondsSince(db, now, "min(created_at)", "notices WHERE state = 'waiting'");
}

function secondsSince(db: Db, now: Date, time: string, rows: string) {
  const sql = `SELECT greatest(extract(epoch FROM $1 - ${time}), 0)::float AS value FROM ${rows}`;
  return db.query<{ value: number }[]>(sql, [now]);
}
