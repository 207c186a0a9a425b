import type { IncomingMessage } from "node:http";

/** Sent with every response. The page runs only its own script, talks only to its server and cannot be framed. */
export const SECURITY_HEADERS = {
  "Content-Security-Policy": [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join("; "),
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

/**
 * Why a request is refused, if it is. Any web site can make the browser call a loopback port: under the site's own
 * name, which `Host` shows, or under ours, which `Origin` and `Sec-Fetch-Site` show.
 */
export function refusalOf({ headers, socket, url = "" }: IncomingMessage): string | undefined {
  const host = headers.host?.toLowerCase() ?? "";
  const [, name, port = "80"] = /^(127\.0\.0\.1|localhost)(?::(\d+))?$/.exec(host) ?? [];
  if (!name || Number(port) !== socket.localPort) {
    return `The Host header must be 127.0.0.1:${socket.localPort} or localhost:${socket.localPort}.`;
  }
  const { origin = `http://${host}`, "sec-fetch-site": site = "none" } = headers;
  const followsLink = headers["sec-fetch-dest"] === "document" && /^\/(\?|$)/.test(url);
  if (origin !== `http://${host}` || !(site === "same-origin" || site === "none" || followsLink)) {
    return "Requests from other sites are refused.";
  }
  return undefined;
}
