import type { IncomingHttpHeaders } from "node:http";

/** The page runs only its own script, talks only to its server and cannot be framed. */
export const HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

/**
 * Whether a request comes from the inspector's own page, or from no page. Any site can have a browser call a loopback
 * port, but then `Host` or `Origin` names that site. Any port will do in `Host`, so that a tunnel can forward it.
 */
export function isOwn({
  host = "",
  origin,
  "sec-fetch-site": site,
  "sec-fetch-dest": use,
}: IncomingHttpHeaders): boolean {
  if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(host)) return false;
  if (origin !== undefined && origin !== `http://${host.toLowerCase()}`) return false;
  return site === undefined || site === "same-origin" || use === "document";
}
