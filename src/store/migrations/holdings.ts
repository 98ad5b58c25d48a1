import type { MigrationInterface, QueryRunner } from "typeorm";

/** What each case has had set in the registry, and what that replaced. */
export class Holdings implements MigrationInterface {
  readonly name = "Holdings1797746460000";

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE holdings (
        ref text PRIMARY KEY REFERENCES cases ON DELETE CASCADE,
        restriction text NOT NULL,
        statuses text[] NOT NULL,
        replaced jsonb
      );
      ALTER TABLE enforcements ADD plan jsonb`);
  }

  down(): Promise<void> {
    return Promise.reject(new Error("The desk's records are never dropped by a migration."));
  }
}
