// A worker, in a page or in Node, that is ended if it falls silent.
/// <reference types="node" />

import type { News, Opening, Order } from "./protocol.js";

/** A worker that is at work sends news far more often. */
const SILENCE_MS = 4000;
/** Until its first news, it may be loading on a slow phone. */
const START_MS = 60_000;
const SILENT = "This has run for 4 seconds with no wait, input or output. Is it an endless loop?";

/** @internal */
export interface Thread {
  /** In Node, all the news has been heard by the time that this returns. */
  send(message: Opening | Order): void;
  stop(): void;
}

const refusal = (message: string): News => ({ refusal: { message, reason: message } });
const isLast = (news: News): boolean => !!(news.report ?? news.refusal);

/** From a blob, a worker starts even where the script came from another origin or from disk. */
function inPage(script: string, hear: (news: News) => void): Thread {
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(url);
  let [timer, patience]: [ReturnType<typeof setTimeout> | undefined, number] = [
    undefined,
    START_MS,
  ];
  const stop = (): void => {
    clearTimeout(timer);
    worker.onmessage = worker.onerror = null;
    worker.terminate();
    URL.revokeObjectURL(url);
  };
  const fail = (message: string): void => {
    stop();
    hear(refusal(message));
  };
  const watch = (): void => {
    clearTimeout(timer);
    // If it is the page that has stalled, the worker's news is waiting behind this timer.
    timer = setTimeout(() => {
      timer = setTimeout(fail, 100, SILENT);
    }, patience);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    fail("Its worker did not start. A Content-Security-Policy must have worker-src blob:.");
  };
  worker.onmessage = ({ data }) => {
    patience = SILENCE_MS;
    if (isLast(data)) clearTimeout(timer);
    else watch();
    hear(data);
  };
  return {
    send(message) {
      watch();
      worker.postMessage(message);
    },
    stop,
  };
}

/** It blocks until the worker has answered, as a Markdown parser cannot wait. */
function inNode(script: string, hear: (news: News) => void): Thread {
  const threads = process.getBuiltinModule("node:worker_threads");
  const { port1: port, port2 } = new threads.MessageChannel();
  const bell = new Int32Array(new SharedArrayBuffer(4));
  const asInAPage = `{
    const { port, bell } = process.getBuiltinModule("node:worker_threads").workerData;
    port.on("message", (data) => onmessage({ data }));
    globalThis.onmessage = null;
    globalThis.postMessage = (news) => {
      port.postMessage(news);
      Atomics.add(bell, 0, 1);
      Atomics.notify(bell, 0);
    };
  }`;
  const options = {
    eval: true,
    workerData: { port: port2, bell },
    transferList: [port2],
    env: {},
    execArgv: [],
  };
  const worker = new threads.Worker(asInAPage + script, options);
  worker.unref();
  let patience = START_MS;
  const stop = (): void => void worker.terminate();
  return {
    send(message) {
      port.postMessage(message);
      for (;;) {
        const rung = Atomics.load(bell, 0);
        const news: News | undefined = threads.receiveMessageOnPort(port)?.message;
        if (news) {
          patience = SILENCE_MS;
          hear(news);
          if (isLast(news)) return;
        } else if (Atomics.wait(bell, 0, rung, patience) === "timed-out") {
          stop();
          return hear(refusal(SILENT));
        }
      }
    },
    stop,
  };
}

/** @internal */
export const startThread: typeof inPage = globalThis.Worker ? inPage : inNode;
