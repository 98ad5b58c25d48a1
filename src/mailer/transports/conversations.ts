import { isHoldUp, MOST_REFUSALS, type OutgoingMessage, type Result } from "./transport.js";

type Send = (message: OutgoingMessage) => Promise<Result>;

/**
 * A conversation stops where a mail must wait, a lane when it is refused again and again, and
 * everything when the server fails.
 */
export async function sendAll(messages: OutgoingMessage[], connections: number, send: Send) {
  const left = conversationsIn(messages);
  const results = new Map<OutgoingMessage, Result>();
  const refusalsIn = new Map<string, number>();
  const refusals = ({ lane }: OutgoingMessage) => refusalsIn.get(lane) ?? 0;

  async function sendInOrder(conversation: OutgoingMessage[]): Promise<void> {
    for (const message of conversation) {
      if (refusals(message) >= MOST_REFUSALS) return;
      const result = await send(message);
      results.set(message, result);
      refusalsIn.set(message.lane, isHoldUp(result) ? refusals(message) + 1 : 0);
      if (result === "sent" || result.fault === "permanent") continue;
      if (result.fault === "server") left.length = 0;
      return;
    }
  }
  async function work(): Promise<void> {
    for (let next; (next = left.shift());) await sendInOrder(next);
  }
  await Promise.all(Array.from({ length: connections }, work));
  return results;
}

/** Messages to one address are one conversation if cases link them, or if they are about none. */
function conversationsIn(messages: OutgoingMessage[]): OutgoingMessage[][] {
  let conversations: OutgoingMessage[][] = [];
  for (const message of messages) {
    const cases = new Set(message.refs);
    const isLinked = ({ to, refs }: OutgoingMessage) =>
      to === message.to && (refs.length + cases.size === 0 || refs.some((ref) => cases.has(ref)));
    const linked = conversations.filter((earlier) => earlier.some(isLinked));
    conversations = conversations.filter((earlier) => !linked.includes(earlier));
    conversations.push([...linked.flat(), message]);
  }
  return conversations;
}
