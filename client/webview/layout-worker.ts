import { reviseLayout } from '../../server/src/shared';

self.onmessage = ({ data }: MessageEvent<Parameters<typeof reviseLayout>>) =>
  self.postMessage(reviseLayout(...data));
