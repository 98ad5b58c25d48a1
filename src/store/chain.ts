import { createHash } from "node:crypto";
import type { EventRow } from "./rows.js";

export type Link = Omit<EventRow, "id" | "hash" | "mailId">;

/** Each event's hash covers the one before it, and the bytes of the mail that caused it. */
export function chained(previous: string, event: Link, mailSha256: string | null): string {
  const { ref, version, type, at, recordedAt, actor, fields } = event;
  return sha256(
    canonical([previous, ref, version, type, at, recordedAt, actor, mailSha256, fields]),
  );
}

export function sha256(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

/** JSON with its keys in order, since PostgreSQL keeps them in an order of its own. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) => {
    if (typeof each !== "object" || each === null || Array.isArray(each)) return each;
    const sorted: Record<string, unknown> = {};
    for (const key of Object.keys(each).sort()) sorted[key] = each[key as keyof object];
    return sorted;
  });
}
