// Virtual-list libraries make the scrolled element as tall as the list, and browsers cap an element's height at 17 to
// 33 million pixels. A million rows pass that. Here the element stops at `MOST_PIXELS`, and scrolling is scaled.

import { useElementSize, useMergedRef } from '@mantine/hooks';
import { useCallback, useRef, useState, type UIEvent } from 'react';

const MOST_PIXELS = 15_000_000;

/** The lines of a long list that are in view. `inset` is the height of a header that stays put. */
export function useWindow(lineHeight: number, countLines: (width: number) => number, inset = 0) {
  const element = useRef<HTMLDivElement>(null);
  const { ref: sizeRef, width, height: outerHeight } = useElementSize<HTMLDivElement>();
  const [scroll, setScroll] = useState({ top: 0, left: 0 });

  const lines = countLines(width);
  const height = Math.max(0, outerHeight - inset);
  const fullHeight = lines * lineHeight;
  const scrollHeight = Math.min(fullHeight, MOST_PIXELS);
  const stretch = fullHeight > scrollHeight ? (fullHeight - height) / (scrollHeight - height) : 1;
  const top = Math.max(0, Math.min(scroll.top * stretch, fullHeight - height));
  const first = Math.floor(top / lineHeight);
  const end = Math.min(lines, Math.ceil((top + height) / lineHeight));

  /** Scrolls no further than is needed to bring a line into view. */
  const reveal = useCallback(
    (line: number) => {
      if (!element.current) return;
      const [lowest, highest] = [((line + 1) * lineHeight - height) / stretch, (line * lineHeight) / stretch];
      element.current.scrollTop = Math.min(highest, Math.max(lowest, element.current.scrollTop));
    },
    [lineHeight, height, stretch],
  );

  return {
    scroller: {
      ref: useMergedRef(element, sizeRef),
      onScroll: ({ currentTarget }: UIEvent) =>
        setScroll({ top: currentTarget.scrollTop, left: currentTarget.scrollLeft }),
    },
    width,
    height,
    left: scroll.left,
    scrollHeight: scrollHeight + inset,
    /** Each line in view, with its distance from the top of the view. */
    lines: Array.from({ length: Math.max(0, end - first) }, (_, i) => ({
      line: first + i,
      top: inset + (first + i) * lineHeight - top,
    })),
    reveal,
  };
}
