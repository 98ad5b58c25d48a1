import type { MigrationInterface, QueryRunner } from "typeorm";

/** Keeps a listed party's further addresses, and a media status that is not known. */
export class ListExtras implements MigrationInterface {
  readonly name = "ListExtras1797756000000";

  async up(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE domains ADD COLUMN extras jsonb");
  }

  down(): Promise<void> {
    return Promise.reject(new Error("The desk's records are never dropped by a migration."));
  }
}
