import { isIPv6 } from "node:net";
import { z } from "zod";
import type { Sending } from "../mailer/transports/transport.js";
import { converted, keys } from "./yaml.js";

export interface WebSettings {
  host: string;
  port: number;
  /** Where browsers reach it, if that is not its own host and port. */
  url?: string;
  proxies: number;
  uploadMegabytes: number;
  formsPerHour: number;
  metricsToken?: string;
  /** Anyone may read and answer the sent mail. No setting turns this on. */
  sample?: boolean;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|\[?::1\]?|(::ffff:)?127(\.\d{1,3}){3})$/i.test(host);
}

/** The origin that links in mail lead to. */
export function urlOf({ url, host, port }: WebSettings): string {
  return url ?? `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

const origin = converted((text) => {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new Error("must be a URL with no path, like https://abuse.registry.example");
  }
  if (url.protocol === "http:" && !isLoopback(url.hostname)) {
    throw new Error("must start with https://, since sign-in links and cookies travel over it");
  }
  return url.origin;
});

export const web = keys({
  host: z.string().min(1).default("127.0.0.1"),
  port: z.int().min(0).max(65535).default(8025),
  url: origin.optional(),
  proxies: z.int().min(0).max(5).default(0),
  uploadMegabytes: z.int().min(1).max(30).default(10),
  formsPerHour: z.int().min(1).default(10),
  metricsToken: z.string().min(16, "must have at least 16 characters").optional(),
}).refine(({ host, url }) => url || isLoopback(host), "needs a url when its host is not loopback");

export const digest = keys({
  send: z.boolean().default(true),
  at: z
    .string()
    .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time like "08:00"')
    .default("08:00"),
}).prefault({});

/** A sample whose settings were edited to send real mail, or to face a network, is one no longer. */
export function sampleWeb(settings: { web?: WebSettings; send: Sending }): WebSettings {
  const given = settings.web ?? web.parse({});
  return { ...given, sample: "folder" in settings.send && !given.url };
}
