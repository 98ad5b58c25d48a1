import type { MigrationInterface, QueryRunner } from "typeorm";

/** Finds the earlier copies of a signed mail. */
export class Signatures implements MigrationInterface {
  readonly name = "Signatures1797746520000";

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX mails_signed ON mails ((reading #>> '{signature,digest}'))
      WHERE reading #>> '{signature,digest}' IS NOT NULL`);
  }

  down(): Promise<void> {
    return Promise.reject(new Error("The desk's records are never dropped by a migration."));
  }
}
