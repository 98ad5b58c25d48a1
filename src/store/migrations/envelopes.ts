import type { MigrationInterface, QueryRunner } from "typeorm";

/** The recipients that a mail server gave for a mail, and the mail that one would not give. */
export class Envelopes implements MigrationInterface {
  readonly name = "Envelopes1797742800000";

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE mails
        ADD envelope_to text[] NOT NULL DEFAULT '{}',
        ADD copied_to text[] NOT NULL DEFAULT '{}';
      CREATE INDEX mails_copied ON mails (id) WHERE copied_to <> '{}';

      CREATE TABLE unfetched_mails (
        id bigserial PRIMARY KEY,
        mailbox text NOT NULL,
        uid_validity text NOT NULL,
        uid bigint NOT NULL,
        sender text NOT NULL,
        subject text NOT NULL,
        received_at timestamptz,
        problem text NOT NULL,
        failing_since timestamptz NOT NULL,
        attempts integer NOT NULL,
        next_try_at timestamptz NOT NULL,
        told_at timestamptz,
        ending text
      );
      CREATE UNIQUE INDEX unfetched_once ON unfetched_mails (mailbox, uid_validity, uid)
        WHERE ending IS NULL;
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error("The desk's records are never dropped by a migration."));
  }
}
