// The entry point of each further thread of the exact solver. The first thread ends it.
import { workerData } from 'node:worker_threads';
import { laterEngines } from '../engines/table';
import { Component } from '../model/component';
import { Portfolio } from './portfolio';
import {
  applyNews,
  messagesOn,
  reasonOf,
  type News,
  type SearchThreadData,
  type SearchThreadMessage,
} from './thread-messages';

const MILLISECONDS_FOR_EACH_COMPONENT = 20;

const { thread, threads, components: given, solved, port } = workerData as SearchThreadData;

function send(message: SearchThreadMessage): void {
  port.postMessage(message);
}

function takeTurn(portfolio: Portfolio, index: number): void {
  const { component } = portfolio;
  const { improvements } = component;
  const turn = portfolio.advance();
  const set = component.improvements > improvements ? Int32Array.from(component.best) : undefined;
  send({ type: 'turn', ...turn, index, lower: component.lower, set });
}

function solveAll(): void {
  const components = given.map(({ graph, problem, fraction, best }) => {
    const component = new Component(graph, problem, fraction);
    component.offer(best);
    return component;
  });
  const engines = laterEngines(thread, threads);
  const portfolios = components.map((component, index) => {
    const shouldStop = (): boolean => Atomics.load(solved, index) === 1;
    const portfolio = new Portfolio(component);
    const budget = { shouldStop, secondsLeft: () => Infinity };
    portfolio.add(engines, { budget, seed: thread });
    return portfolio;
  });
  while (portfolios.some(({ isIdle }) => !isIdle)) {
    portfolios.forEach((portfolio, index) => {
      const end = performance.now() + MILLISECONDS_FOR_EACH_COMPONENT;
      while (!portfolio.isIdle && performance.now() < end) {
        for (const news of messagesOn<News>(port)) applyNews(components[news.index], news);
        takeTurn(portfolio, index);
      }
    });
  }
}

try {
  solveAll();
} catch (error) {
  send({ type: 'failed', reason: reasonOf(error) });
}
