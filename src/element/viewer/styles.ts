import { css } from 'lit';

/** Passages, the popover and `docs="all"`. They build on the element's own styles. */
export const viewerStyles = css`
  [part='frame'] {
    --_faint: color-mix(in srgb, var(--_color) 6%, transparent);
  }
  .probe,
  .announcement {
    position: absolute;
    width: 1px;
    height: 1px;
    clip-path: inset(50%);
    overflow: hidden;
    user-select: none;
  }

  [part='panel'] {
    flex: 1 1 32em;
    min-width: 0;
    background: var(--_paper);
    /* The frame clips the side that does not face the code. */
    box-shadow:
      -1px 0 var(--_border),
      0 -1px var(--_border);
    z-index: 1;
  }
  [part='panel']:not(.all, [data-pinned]) > .passage {
    position: sticky;
    top: 0;
  }
  [data-pinned] {
    position: sticky;
    bottom: 0;
    max-height: 55vh;
    overflow: auto;
    scrollbar-width: thin;
    box-shadow:
      0 -1px var(--_border),
      0 -6px 16px #0002;
  }

  .passage {
    padding: 0 var(--_side) 0.9em;
    overflow-wrap: break-word;
    scroll-margin: 8px;
  }
  .head {
    display: flex;
    align-items: center;
    gap: 0.6em;
    min-height: 3.3em;
    padding-block: 0.6em 0.3em;
  }
  :is([data-pinned], .card) .head {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--_paper);
  }
  .title {
    flex: 1;
    min-width: 0;
    font: 600 1.03em / 1.3 var(--_mono);
    font-variant-ligatures: none;
  }
  .controls {
    display: flex;
    align-items: center;
    margin-right: -0.5em;
    color: var(--_muted);
    font-size: 0.83em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    user-select: none;
  }
  .controls button:hover,
  [part='legend'] button:hover {
    background: var(--_faint);
  }
  .controls button[aria-disabled='true'] {
    background: none;
    opacity: 0.35;
    cursor: default;
  }
  [part='summary'] {
    margin: 0 0 0.8em;
    font-size: 1.05em;
  }
  .loading,
  .passage [part='error'] {
    margin: 0;
    padding: 0;
    border: 0;
    color: var(--_muted);
  }

  .manuals {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2em;
    margin-bottom: 0.9em;
    box-shadow: inset 0 -1px var(--_border);
  }
  .manuals button {
    border-width: 0 0 2px;
    border-radius: 0;
    font-size: 0.88em;
    font-weight: 500;
  }
  .manuals [aria-pressed='true'] {
    border-color: var(--_accent);
    color: var(--_color);
  }

  .text {
    display: flow-root;
    font-size: 0.96em;
  }
  [part='summary'] + .text {
    padding-top: 0.9em;
    border-top: 1px solid var(--_border);
  }
  .text[data-folded] {
    max-height: 13em;
    overflow: hidden;
    mask: linear-gradient(#000 70%, transparent);
  }
  .text :is(p, pre, ul, ol, dl, table, blockquote) {
    margin: 0 0 0.75em;
  }
  .text :is(ul, ol, dd) {
    margin-left: 0;
    padding-left: 1.4em;
  }
  .text :is(dt, th, .heading) {
    font-weight: 600;
    text-align: left;
  }
  .text :is(code, pre, kbd) {
    font: 0.9em var(--_mono);
    font-variant-ligatures: none;
  }
  .text :not(pre) > code {
    padding: 0.1em 0.3em;
    border-radius: 4px;
    background: var(--_faint);
  }
  .text :is(pre, code, dt) code {
    padding: 0;
    background: none;
    font: inherit;
  }
  .text dt:has(code) {
    margin-bottom: 0.25em;
    font: 500 0.93em / 1.6 var(--_mono);
    font-variant-ligatures: none;
  }
  .text dd + dt {
    margin-top: 0.75em;
  }
  /* A list of plain labels, such as a directive's syntax and default, reads best as two columns. */
  .text > dl:not(:has(dt > *, dd p)) {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr);
    gap: 0.25em 1em;
    > * {
      grid-column: 2;
      margin: 0;
      padding: 0;
    }
    > dt {
      grid-column: 1;
      color: var(--_muted);
      font-weight: 500;
    }
  }
  .text pre {
    padding: 0.7em 0.9em;
    border-radius: 6px;
    background: var(--_faint);
    line-height: 1.55;
    white-space: pre-wrap;
  }
  .text blockquote {
    padding-left: 0.9em;
    border-left: 3px solid var(--_border);
  }
  .text table {
    display: block;
    border-collapse: collapse;
    overflow: auto;
  }
  .text :is(td, th) {
    padding: 0.3em 1em 0.3em 0;
    border-bottom: 1px solid var(--_border);
    vertical-align: top;
  }
  .text :is(td, li, dd, blockquote) > :last-child {
    margin-bottom: 0;
  }
  a[href],
  .more {
    color: var(--_accent);
    text-decoration-thickness: 1px;
    text-underline-offset: 0.18em;
  }
  .more {
    gap: 0.15em;
    margin: 0 0 0.4em -1px;
    font-size: 0.9em;
    font-weight: 500;
  }

  .footer {
    color: var(--_muted);
    font-size: 0.8em;
  }
  .footer p {
    margin: 0;
  }
  .footer a:not(.out) {
    display: inline-block;
    color: inherit;
  }
  .links {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2em;
    font-size: 1.1em;
  }
  .out {
    padding-block: 3px;
    font-weight: 500;
  }
  .out:not(:hover) {
    text-decoration: none;
  }
  .links .icon {
    vertical-align: -0.28em;
  }

  [popover] {
    inset: 0 auto auto 0;
    width: max-content;
    max-width: min(27em, 100vw - 16px);
    margin: 0;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--show-the-docs-radius, 10px);
    background: var(--_paper);
    color: inherit;
    box-shadow:
      0 1px 3px #0001,
      0 8px 24px light-dark(#1f253020, #0008);
    scrollbar-width: thin;
    overscroll-behavior: contain;
  }
  .tip {
    padding: 0.5em 0.8em;
    font-size: 0.92em;
    line-height: 1.45;
    pointer-events: none;
    user-select: none;
  }
  .tip strong {
    display: block;
    font: 600 0.95em / 1.5 var(--_mono);
    font-variant-ligatures: none;
  }
  .card {
    width: 34em;
    max-width: calc(100vw - 16px);
  }

  [data-hue='1'] {
    --_hue: light-dark(#1d55cf, #8ab4ff);
  }
  [data-hue='2'] {
    --_hue: light-dark(#a84706, #ffb47a);
  }
  [data-hue='3'] {
    --_hue: light-dark(#147036, #86d993);
  }
  [data-hue='4'] {
    --_hue: light-dark(#b81f62, #ff9cc4);
  }
  [data-hue='5'] {
    --_hue: light-dark(#08707c, #6bd4de);
  }
  [data-hue='0'] {
    --_hue: light-dark(#7a35cc, #c9a7ff);
  }
  [data-hue=''] {
    --_hue: var(--_muted);
  }
  :host([docs='all']) [part='code'] {
    --_gutter: 14px;
    --_line-height: 2.15;
  }
  [data-mark] {
    text-decoration: underline solid var(--_hue) 2px;
  }
  [data-mark]::before {
    content: attr(data-mark);
    content: attr(data-mark) / '';
    position: absolute;
    translate: 0 -0.15em;
    color: var(--_hue);
    font: 700 0.64em / 1 var(--show-the-docs-prose-font, system-ui, sans-serif);
  }
  [part='block'] {
    position: absolute;
    left: calc(var(--_side) + var(--_numbers) - 4px + var(--_depth) * 4px);
    border-left: 2px solid var(--_hue);
    opacity: 0.6;
  }
  .mark {
    flex: none;
    min-width: 18px;
    padding-inline: 3px;
    border: 1px solid transparent;
    border-radius: 9px;
    background: var(--_hue);
    color: var(--_paper);
    font: 700 10.5px / 16px var(--show-the-docs-prose-font, system-ui, sans-serif);
    text-align: center;
    user-select: none;
  }
  [part='legend'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    padding: 0.9em var(--_side);
  }
  [part='legend'] button {
    max-width: 100%;
    min-height: 28px;
    padding: 0 0.75em 0 4px;
    border-color: var(--_border);
    border-radius: 14px;
    color: inherit;
    font: 0.83em var(--_mono);
    font-variant-ligatures: none;
    gap: 0.5em;
  }
  .all .passage {
    border-top: 1px solid var(--_border);
  }
  [data-lit] {
    background: color-mix(in srgb, var(--_hue) 5%, transparent);
  }
  .line {
    position: absolute;
    z-index: 2;
    width: 1px;
    height: 1px;
    overflow: visible;
    fill: none;
    pointer-events: none;
  }
  .line path {
    stroke: var(--_hue);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }

  @media (pointer: coarse) {
    .passage button {
      min-width: 36px;
      min-height: 40px;
    }
  }
  @media (forced-colors: active) {
    [data-lit] .title {
      outline: 1px solid Highlight;
    }
    [part='panel'] {
      outline: 1px solid;
    }
    .manuals button {
      border-color: Canvas;
    }
    .manuals [aria-pressed='true'] {
      border-color: Highlight;
    }
    .line path {
      stroke: Highlight;
    }
  }
  @media print {
    [part='panel'],
    .text[data-folded] {
      position: static;
      max-height: none;
      mask: none;
    }
    .mark {
      border-color: var(--_hue);
      background: none;
      color: var(--_hue);
    }
    .controls,
    .manuals,
    .line,
    [part='legend'],
    [part='block'],
    [part='popover'] {
      display: none;
    }
  }
`;
