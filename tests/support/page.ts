import { readFileSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';

export { expect };

export const savedFile = (name: string) => readFileSync(`node_modules/.cache/starwake/saves/${name}`);

/** Runs in the page. `pace` makes frames seem that much longer, and `frames` waits until the game has had some. */
function instrument() {
  const request = requestAnimationFrame.bind(window);
  const clock = { real: 0, seeming: 0 };
  window.pace = 1;
  // Notices pass in two seconds, so they are noted as they come.
  // A slow picture is not drawn again under a menu, and WebGL would then read back as blank.
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    return getContext.call(
      this,
      type,
      type.startsWith('webgl') ? { ...options, preserveDrawingBuffer: true } : options,
    );
  };
  window.notices = new Set();
  const noteNotice = () => window.notices.add(document.querySelector('.notices')?.textContent);
  new MutationObserver(noteNotice).observe(document, { subtree: true, childList: true });
  window.requestAnimationFrame = (callback) =>
    request((now) => {
      if (now !== clock.real)
        clock.seeming += window.frameLength ?? (window.pace === 1 ? now - clock.real : (window.pace * 1000) / 60);
      clock.real = now;
      callback(clock.seeming);
    });
  // A run or a replay stands still until it has its sprites. The title's menus do not wait for the demo's.
  window.isPlayable = () => {
    const { ready, isDemo } = window.starwake?.diagnostics() ?? {};
    return ready || isDemo;
  };
  window.waitFrames = async (count) => {
    while (window.starwake && !window.isPlayable()) await new Promise(request);
    for (let i = 0; i < count; i++) await new Promise(request);
  };
}

function idleTheSynthesiser() {
  Worker.prototype.postMessage = () => {};
}

/** Runs in the page. Sprites, which are the images that watch for an error, do not arrive while the title shows. */
function holdTheDemo() {
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src');
  const isHeld = () => !window.wantsDemo && window.starwake?.diagnostics().isDemo;
  Object.defineProperty(HTMLImageElement.prototype, 'src', {
    get,
    set: function deliver(address) {
      if (this.onerror && isHeld()) requestAnimationFrame(() => deliver.call(this, address));
      else set.call(this, address);
    },
  });
}

/** The game in one tab. Everything here waits for a state, never for a time. */
export class Game {
  private constructor(
    readonly page: Page,
    readonly errors: string[],
  ) {
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('pageerror', (error) => this.errors.push(error.message));
  }

  static async on(page: Page, errors: string[] = []) {
    await page.addInitScript(instrument);
    // Synthesis takes a whole core for a page's first seconds, so only a test tagged @sound has it.
    if (!test.info().tags.includes('@sound')) await page.addInitScript(idleTheSynthesiser);
    return new Game(page, errors);
  }

  /** `profile` is stored first, unless the browser already has one. */
  async open(query = '', profile = undefined) {
    if (profile) {
      await this.page.addInitScript((fields) => {
        const key = 'starwake.profile';
        if (!localStorage.getItem(key))
          localStorage.setItem(key, JSON.stringify({ format: 'starwake-profile', version: 1, ...fields }));
      }, profile);
    }
    // The demo would take nearly half of a short test's time. Sound waits for its sprites, though.
    if (!test.info().tags.includes('@sound')) await this.page.addInitScript(holdTheDemo);
    const address = new URL(process.env.GAME_ADDRESS + query);
    const { renderer } = test.info().project.metadata;
    const isChosen = address.searchParams.has('renderer');
    if (!isChosen) address.search += `${address.search && '&'}renderer=${renderer}`;
    // Rich scenery is slow with no GPU, and would fill the canvas whose sprites the tests look at.
    if (!address.searchParams.has('scenery')) address.search += '&scenery=plain';
    await this.page.goto(address.href);
    await this.ready();
    if (!isChosen) expect((await this.diagnostics()).renderer).toBe(renderer);
  }

  async ready() {
    // This looks on every frame, where a locator's assertion would look once a second.
    await this.page.waitForFunction(() => document.getElementById('boot')?.hidden && window.isPlayable());
    await this.frames(1);
  }

  /** Lets the title's demo have its sprites, and waits until it does. */
  async startDemo() {
    await this.page.waitForFunction(() => Object.assign(window, { wantsDemo: true }).starwake.diagnostics().ready);
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  status() {
    return this.page.evaluate(() => window.starwake.status());
  }

  diagnostics() {
    return this.page.evaluate(() => window.starwake.diagnostics());
  }

  async ship(player = 0) {
    return (await this.status()).players[player];
  }

  profile() {
    return this.page.evaluate(() => JSON.parse(localStorage.getItem('starwake.profile')));
  }

  /** Waits until a test of the status holds. It runs in the page, on every frame. */
  async until(holds, argument = undefined) {
    await this.page.waitForFunction(
      `window.isPlayable() && (${holds})(window.starwake.status(), ${JSON.stringify(argument)})`,
      undefined,
      {
        timeout: 150_000,
      },
    );
  }

  /** Starts a stage in which nothing happens, unless `fields` say so. */
  async playQuietly(fields = {}) {
    await this.drop('quiet.json', stageFile(fields));
    await this.until((status) => status.stage === 'trial' && status.screen === 'playing' && status.tick > 1);
  }

  /** Where a point of the field is in the window. */
  async inWindow(x: number, y: number, fieldWidth = 540): Promise<[number, number]> {
    const field = await this.page.locator('#field').boundingBox();
    const scale = field.width / fieldWidth;
    return [field.x + x * scale, field.y + y * scale];
  }

  async expectScreen(name: string) {
    await expect.poll(async () => (await this.status()).screen).toBe(name);
    await this.frames(0);
  }

  frames(count: number) {
    return this.page.evaluate((frames) => window.waitFrames(frames), count);
  }

  async ticks(count: number) {
    await this.until((status, target) => status.tick >= target, (await this.status()).tick + count);
  }

  expectNotices(wanted: RegExp) {
    return expect.poll(() => this.page.evaluate(() => [...window.notices].join())).toMatch(wanted);
  }

  /** Stops game time. `play` then moves it on exactly. */
  freeze() {
    return this.page.evaluate(() => Object.assign(window, { frameLength: 0 }).waitFrames(1));
  }

  /** Stops the wall clock, which is apart from the game's. `passTime` then moves it on exactly. */
  stopWatch() {
    return this.page.evaluate(() => {
      window.wallTime = performance.now();
      performance.now = () => window.wallTime;
    });
  }

  passTime(milliseconds: number) {
    return this.page.evaluate(
      (passed) => Object.assign(window, { wallTime: window.wallTime + passed }).waitFrames(2),
      milliseconds,
    );
  }

  thaw() {
    return this.page.evaluate(() => void Object.assign(window, { frameLength: undefined }));
  }

  /** Plays some frames of one length, stops time, and returns the ticks played and how far each ship went across. */
  play(frames: number, frameLength = 1000 / 60) {
    return this.page.evaluate(
      async (display) => {
        await window.waitFrames(0);
        const before = window.starwake.status();
        window.frameLength = display.frameLength;
        await window.waitFrames(display.frames);
        window.frameLength = 0;
        const after = window.starwake.status();
        return { ticks: after.tick - before.tick, moved: after.players.map(({ x }, i) => x - before.players[i].x) };
      },
      { frames, frameLength },
    );
  }

  /** Waits until the stored run has been read, and continues it. */
  async continueRun(title: string) {
    await expect(this.item('Continue')).toContainText(title);
    await this.choose('Continue');
    await this.expectScreen('paused');
  }

  /** Plays at several ticks a frame until the results show and take any button. */
  async playOut() {
    await this.reachResults();
    await expect(this.page.locator('html')).not.toHaveClass(/still-firing/);
  }

  async reachResults() {
    await this.page.evaluate(() => Object.assign(window, { pace: 7 }));
    await this.until((status) => status.screen === 'results');
    await this.page.evaluate(() => Object.assign(window, { pace: 1 }));
  }

  async hold(key: string, holds, argument = undefined) {
    await this.page.keyboard.down(key);
    await this.until(holds, argument);
    await this.page.keyboard.up(key);
  }

  /** Holds still, if it is not being moved. */
  async expectShipAtRest() {
    await this.play(2);
    expect(await this.play(5)).toEqual({ ticks: 5, moved: [0] });
    await this.thaw();
  }

  item(name: string | RegExp) {
    return this.page
      .locator('.menu')
      .getByRole('button', { name: typeof name === 'string' ? new RegExp(`^${name}`) : name })
      .first();
  }

  /** Walks the focus to a menu item with `press`, which by default is the arrow keys. */
  async reach(name: string | RegExp, press = (direction: string) => this.page.keyboard.press(`Arrow${direction}`)) {
    // A locator would search the page again for each press, which takes several frames.
    const find = () => this.item(name).elementHandle();
    let item = await find();
    for (let presses = 0; presses < 60; presses++) {
      const direction = await item.evaluate((target) => {
        if (!target.checkVisibility()) return 'gone';
        const [to, from] = [target.getBoundingClientRect(), document.activeElement.getBoundingClientRect()];
        if (target === document.activeElement) return undefined;
        if (target.parentElement !== document.activeElement.parentElement || Math.abs(to.top - from.top) > 4)
          return 'Down';
        return to.left > from.left ? 'Right' : 'Left';
      });
      if (!direction) return item.dispose();
      if (direction === 'gone') item = await find();
      else await press(direction);
    }
    throw new Error(`The focus never reached ${name}`);
  }

  /** Chooses menu items in turn, with keys alone. */
  async choose(...names: (string | RegExp)[]) {
    for (const name of names) {
      await this.reach(name);
      await this.page.keyboard.press('Enter');
    }
  }

  async drop(name: string, content: Buffer | string) {
    await this.page.evaluate(
      ([fileName, base64]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], fileName));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, Buffer.from(content).toString('base64')],
    );
  }

  async pick(item: string, name: string, buffer: Buffer) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.choose(item)]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
  }

  async download(item: string) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.choose(item)]);
    return readFileSync(await download.path());
  }

  /** The keys that IndexedDB holds, once every write begun so far has landed. */
  storedKeys() {
    return this.inDatabase('readonly', (store) => store.getAllKeys());
  }

  inDatabase(mode: string, request, argument = undefined) {
    return this.page.evaluate(`new Promise((resolve) => {
      indexedDB.open('starwake').onsuccess = ({ target: { result: database } }) => {
        const transaction = database.transaction('records', '${mode}');
        const asked = (${request})(transaction.objectStore('records'), ${JSON.stringify(argument)});
        transaction.oncomplete = () => { database.close(); resolve(asked.result); };
      };
    })`);
  }

  /** How many pixels the game's canvas has drawn, their centre in its own CSS pixels, and a hash of them. */
  picture() {
    return this.page.evaluate(async () => {
      await window.waitFrames(2);
      const source = document.querySelector('#field > canvas');
      const pen = new OffscreenCanvas(source.width, source.height).getContext('2d');
      pen.drawImage(source, 0, 0);
      const { data } = pen.getImageData(0, 0, source.width, source.height);
      const seen = { pixels: 0, x: 0, y: 0, hash: 0 };
      for (let i = 0; i < data.length; i += 4) {
        if (data[i + 3] < 128) continue;
        seen.pixels++;
        seen.x += (i / 4) % source.width;
        seen.y += Math.floor(i / 4 / source.width);
        seen.hash = (seen.hash * 31 + data[i] + data[i + 1] * 3 + data[i + 2] * 7) | 0;
      }
      return { ...seen, x: seen.x / seen.pixels / devicePixelRatio, y: seen.y / seen.pixels / devicePixelRatio };
    });
  }

  /** Playwright's pages always count as visible, so this fakes it. */
  setHidden(hidden: boolean) {
    return this.page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);
  }
}

/** A stage file that takes a few lines. */
export function stageFile(fields: object) {
  const quiet = [{ do: 'calm', wait: 100_000 }];
  return JSON.stringify(
    { format: 'starwake-stage', version: 1, id: 'trial', name: 'Trial', script: quiet, ...fields },
    null,
    1,
  );
}

/** A script that fills the nova, and then waits. */
export const CHARGED = [{ do: 'charge' }, { do: 'calm', wait: 100_000 }];

/** Every test fails on a console error that it has not taken out of `game.errors`. */
export const test = base.extend<{ game: Game; another: (where: { sameBrowser: boolean }) => Promise<Game> }>({
  game: async ({ page }, use) => {
    const game = await Game.on(page);
    await use(game);
    expect(game.errors).toEqual([]);
  },
  // A second tab, of the same browser or of a new one.
  another: async ({ context, browser, game }, use) => {
    const elsewhere = await browser.newContext({ serviceWorkers: 'block' });
    await use(async ({ sameBrowser }) => Game.on(await (sameBrowser ? context : elsewhere).newPage(), game.errors));
    await elsewhere.close();
  },
});
