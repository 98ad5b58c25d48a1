import type { MigrationInterface, QueryRunner } from "typeorm";

/** The dates, statuses and name servers that the domain list gives. */
export class Registrations implements MigrationInterface {
  readonly name = "Registrations1797746400000";

  async up(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE domains ADD registration jsonb NOT NULL DEFAULT '{}'");
  }

  down(): Promise<void> {
    return Promise.reject(new Error("The desk's records are never dropped by a migration."));
  }
}
