import pg from "pg";
import { DataSource, TypeORMError, type EntityManager, type QueryRunner } from "typeorm";
import { ENTITIES } from "./entities.js";
import { Background } from "./migrations/background.js";
import { Envelopes } from "./migrations/envelopes.js";
import { FirstTables } from "./migrations/first-tables.js";
import { Holdings } from "./migrations/holdings.js";
import { ListExtras } from "./migrations/list-extras.js";
import { Placing } from "./migrations/placing.js";
import { Registrations } from "./migrations/registrations.js";
import { Signatures } from "./migrations/signatures.js";
import { ENCODING_REMEDY, encodingProblem, hasDeskTables } from "./queries/encoding.js";

const MIGRATIONS = [
  FirstTables,
  Placing,
  Envelopes,
  Registrations,
  Holdings,
  Signatures,
  ListExtras,
  Background,
];

/**
 * A host that vanishes loses its locks within a minute. As start-up options these would give way
 * to the URL's own, and PgBouncer would refuse the connection.
 */
const KEEP_ALIVE =
  "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3";

/** A connection, or a transaction on one. */
export type Db = EntityManager;

export interface Connection {
  url: string;
  tls: boolean;
  poolSize?: number;
}

/** Connects, and brings the tables up to date, or only as far as a backup had them. */
export async function openDatabase(
  { url, tls, poolSize }: Connection,
  upTo = MIGRATIONS.length,
): Promise<DataSource> {
  if (upTo > MIGRATIONS.length)
    throw new Error("That was written by a later version of Docket. Upgrade to open it.");
  if (tls) checkVerified(url);
  const source = new DataSource({
    type: "postgres",
    url,
    ssl: tls,
    applicationName: "docket",
    connectTimeoutMS: 10_000,
    poolSize,
    extra: {
      keepAlive: true,
      keepAliveInitialDelayMillis: 30_000,
      onConnect: (client: pg.Client) => client.query(KEEP_ALIVE),
    },
    installExtensions: false,
    entities: ENTITIES,
    migrations: MIGRATIONS.slice(0, upTo),
  });
  await source.initialize().catch((error: Error) => {
    const reason = error instanceof AggregateError ? String(error.errors[0]) : error.message;
    throw new Error(`Cannot connect to PostgreSQL: ${reason}`, { cause: error });
  });
  try {
    await withLock(source.manager, "migrations", () => migrate(source, upTo));
  } catch (error) {
    await source.destroy();
    throw error;
  }
  return source;
}

/** pg lets the URL's `sslmode` or `ssl` overrule what it is told. */
function checkVerified(url: string): void {
  const client = new pg.Client({ connectionString: url, ssl: true });
  const ssl = client.ssl as boolean | { rejectUnauthorized?: boolean };
  if (ssl === true || (ssl && ssl.rejectUnauthorized !== false)) return;
  throw new Error(
    "database: its URL turns off TLS or the check of the certificate. " +
      `Use sslmode=verify-full, or list ${client.host} under plaintextHosts`,
  );
}

/**
 * Does the work while no other process does work of that name. The work runs on the connection
 * that holds the lock, so that it cannot outlive it.
 */
export async function withLock<T>(db: Db, name: string, work: (db: Db) => Promise<T>): Promise<T> {
  const runner = db.dataSource.createQueryRunner();
  try {
    await runner.query("SELECT pg_advisory_lock(hashtext($1))", [`docket ${name}`]);
    return await work(runner.manager);
  } finally {
    await unlock(runner);
  }
}

/** The same, but it returns false at once if another process has that work. */
export async function withLockIfFree(db: Db, name: string, work: (db: Db) => Promise<void>) {
  const runner = db.dataSource.createQueryRunner();
  try {
    const sql = "SELECT pg_try_advisory_lock(hashtext($1)) AS held";
    const [{ held }] = await runner.manager.query<[{ held: boolean }]>(sql, [`docket ${name}`]);
    if (held) await work(runner.manager);
    return held;
  } finally {
    await unlock(runner);
  }
}

async function unlock(runner: QueryRunner): Promise<void> {
  // A broken connection has lost its locks already.
  await runner.query("SELECT pg_advisory_unlock_all()").catch(() => undefined);
  await runner.release();
}

async function migrate(source: DataSource, upTo: number): Promise<void> {
  const problem = await encodingProblem(source.manager);
  // A desk that already runs on such a database must go on, until its records can be moved.
  if (problem && !(await hasDeskTables(source.manager))) {
    throw new Error(`${problem} ${ENCODING_REMEDY}`);
  }
  await source.runMigrations({ transaction: "all" });
  const applied = await source.query<unknown[]>("SELECT name FROM migrations");
  if (applied.length > MIGRATIONS.length) {
    throw new Error("This database was written by a later version of Docket. Upgrade to open it.");
  }
  if (applied.length > upTo)
    throw new Error("An older backup must go into a new data folder or database.");
}

export function isDatabaseError(error: unknown): boolean {
  return error instanceof TypeORMError;
}
