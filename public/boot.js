// The loading screen. It stands apart from the game's script, so that it still works when that one fails or hangs,
// and it is not inline, which a Content-Security-Policy may forbid.
(() => {
  const PATIENCE_MS = 15000;
  const screen = document.getElementById('boot');
  const [bar, message, retry, needsServer] = ['progress', '[role="alert"]', 'button', '#needs-server'].map((part) =>
    screen.querySelector(part),
  );
  if (location.protocol === 'file:') {
    needsServer.className = 'certain';
    window.boot = { fail: () => {}, progress: () => {} };
    return;
  }
  let watchdog;
  let refusal = '';

  const fail = (text) => {
    clearTimeout(watchdog);
    message.textContent = refusal || text;
    bar.hidden = true;
    screen.hidden = retry.hidden = false;
    retry.focus();
    awaitPad(true);
  };

  // The game no longer polls pads, so a fresh press on one is looked for here.
  const awaitPad = (wasPressed) => {
    let pressed = false;
    try {
      pressed = navigator.getGamepads().some((pad) => pad?.buttons.some((button) => button.pressed));
    } catch {
      return;
    }
    if (screen.hidden) return;
    if (pressed && !wasPressed) retry.click();
    else requestAnimationFrame(() => awaitPad(pressed));
  };

  const progress = (share) => {
    clearTimeout(watchdog);
    bar.value = share;
    if (refusal) return;
    if (share < 1) watchdog = setTimeout(fail, PATIENCE_MS, 'Loading is taking too long. Check your connection.');
    else screen.hidden = true;
  };

  addEventListener(
    'error',
    ({ target }) => {
      if (target.tagName === 'SCRIPT' || target.rel === 'stylesheet') {
        // Extensions add scripts too, and one that fails is no reason to stop a game.
        const address = target.src || target.href;
        if (address.startsWith(new URL('.', location.href).href)) fail(`Could not load ${address}`);
      }
    },
    true,
  );
  // The sprites are data: images, so there is no game without them.
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, disposition }) => {
    if (refusal || disposition !== 'enforce' || effectiveDirective !== 'img-src' || blockedURI !== 'data') return;
    refusal = `This site's Content-Security-Policy blocks the game's pictures. It needs: img-src 'self' data:`;
    fail(refusal);
  });
  retry.onclick = () => location.reload();
  needsServer.remove();
  bar.hidden = false;
  window.boot = { fail, progress };
  progress(0.05);
})();
