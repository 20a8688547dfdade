import type { VNode } from 'preact';
import type { Announcer } from '../../feedback/announcer.js';
import { BANDS, type Band, type Headline } from '../../feedback/headlines.js';

function HeadlineText({ headline, band, kind }: { headline: Headline; band: Band; kind: string }): VNode {
  const { title, detail, isDocked } = headline;
  return (
    <div
      class={`${kind} ${isDocked ? 'docked' : 'over-field'}`}
      style={{ '--top': band.top, '--bottom': band.bottom, '--letters': title.length }}
    >
      <div>
        <strong>{title}</strong> {detail && <span class="detail">{detail}</span>}
      </div>
    </div>
  );
}

export function BannerLine({ announcer: { banner } }: { announcer: Announcer }): VNode {
  return (
    <div class="banners" aria-live="polite">
      {banner && (
        <HeadlineText key={banner.title} headline={banner} band={BANDS.banner} kind={`banner tone-${banner.tone}`} />
      )}
    </div>
  );
}

export function Notices({ announcer: { notice, hint } }: { announcer: Announcer }): VNode {
  return (
    <div class="notices" role="status">
      {hint && <HeadlineText key={hint.title} headline={hint} band={BANDS.hint} kind="hint" />}
      {notice && <p key={notice}>{notice}</p>}
    </div>
  );
}
