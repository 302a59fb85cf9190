// What the tests of links and of the built site have in common.
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, type Page } from "@playwright/test";

/** A server of the test's own, on another origin than the page's. */
export async function host(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export async function expectNumbers(page: Page, betti: number[], hb1: number) {
  await expect(page.getByTestId("betti").first()).toHaveText(new RegExp(`^\\D*${betti.join("\\D+")}\\D*$`));
  await expect(page.getByTestId("hb1").first()).toHaveText(String(hb1));
}

export function pick(page: Page, name: string, buffer: Buffer) {
  return page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer });
}
