import type { CaseEvent } from "../rules/case/events.js";
import type { EventRow } from "../store/rows.js";

export function eventOf({ type, at, fields }: EventRow): CaseEvent {
  return { type, at: at.toISOString(), ...fields } as CaseEvent;
}
