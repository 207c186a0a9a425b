import { PassthroughSubject } from "@sluice/core";
import { map } from "@sluice/operators";
import { expect, test } from "vitest";
import { describeInBrowser } from "../../../../test/support/browser";
import { withBrowser } from "../../test/browser";
import { subscribe } from "../../test/support";

describeInBrowser("the page", () => {
  const { open } = withBrowser();

  test("groups 10,000 subscriptions, and finds the one that is stuck", async () => {
    const { bag, page, see } = await open();
    const messages = new PassthroughSubject().pipe(map(String));
    for (let n = 0; n < 10_000; n++) bag.add(subscribe(messages, n === 7777 ? 0 : 1));
    await see(".row", /×10,000.*1 held up/);
    await see(".cause", "has never asked");
    await page.getByText("waiting at PassthroughSubject").click();
    await see(".stepper", "1 of 9,999");
    await page.keyboard.press("ArrowLeft");
    await see(".stepper", "9,999 of 9,999");
    expect(await page.locator("*").count()).toBeLessThan(200);
  });
});
