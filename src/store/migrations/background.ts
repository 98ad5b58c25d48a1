import type { MigrationInterface, QueryRunner } from "typeorm";

/** Protected names, the checks of measures against the registry, and the ways to related names. */
export class Background implements MigrationInterface {
  readonly name = "Background1797757200000";

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE protected_names (
        name text PRIMARY KEY,
        marked_by text NOT NULL,
        reason text NOT NULL
      );
      CREATE TABLE protected_listings (
        name text NOT NULL,
        list text NOT NULL,
        rank double precision,
        PRIMARY KEY (name, list)
      );
      CREATE TABLE measure_checks (
        ref text PRIMARY KEY REFERENCES cases ON DELETE CASCADE,
        since timestamptz NOT NULL,
        removed text[] NOT NULL,
        nameservers text[],
        next_at timestamptz NOT NULL,
        told_at timestamptz,
        chased boolean NOT NULL,
        unlisted boolean NOT NULL
      );
      CREATE INDEX measure_checks_due ON measure_checks (next_at);
      INSERT INTO measure_checks
        SELECT ref, since, '{}', NULL, since, NULL, false, false
        FROM cases, LATERAL (SELECT (state ->> 'restrictedAt')::timestamptz AS since) AS measure
        WHERE active AND state ->> 'restriction' IN ('locked', 'blocked') AND since IS NOT NULL;

      CREATE INDEX cases_by_holder ON cases ((state #>> '{holder,registrantEmail}'), id);
      CREATE INDEX domains_by_holder ON domains (registrant_email);
      CREATE INDEX domains_by_creation ON domains (registrar, (registration ->> 'created'))
        WHERE registration ->> 'created' NOT LIKE '%T00:00:00.000Z';

      -- The time to refuse no longer counts as a duty beside another clock, so these rows are rewritten.
      UPDATE cases SET wake_at = 'epoch' WHERE open AND state -> 'refusal' = 'null'
        AND state -> 'clocks' @> '[{"id": "refusal", "state": "running"}]'`);
  }

  down(): Promise<void> {
    return Promise.reject(new Error("The desk's records are never dropped by a migration."));
  }
}
