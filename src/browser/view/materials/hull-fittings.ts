// What is built into a hull. Each lies along x, and those that run on meet their neighbours at both ends.
import { circle, type Drawing } from './pen.js';

const INK = '#0a0e1a';
const GLEAM = 'rgb(255 255 255 / 22%)';

const lamp = (colour: string, halo: string): Drawing => [
  [circle(20, 20, 14), halo],
  [circle(20, 20, 10), halo],
  ['M11 16h18l2 2v4l-2 2H11l-2-2v-4z', INK],
  ['M12 18h16v4H12z', colour],
  ['M17 17v6M23 17v6', INK, 1],
];

/** On armour plates. */
export const FITTINGS: Drawing[] = [
  lamp('#ffd98a', 'rgb(255 190 90 / 11%)'),
  lamp('#8ff5df', 'rgb(90 240 215 / 9%)'),
  [
    ['M8 13h24v14H8z', '#121929'],
    ['M10 16.5h20M10 20h20M10 23.5h20', '#56688a', 1.5],
    ['M8 27.5h24', GLEAM, 1],
  ],
  [
    ['M12 11h16l3 3v12l-3 3H12l-3-3V14z', 'rgb(10 14 26 / 25%)'],
    ['M12 11h16l3 3v12l-3 3H12l-3-3V14z', INK, 1],
    ['M16 20h8', '#aebfd6', 2],
  ],
  [['M9 27l7-14h5l-7 14zM19 27l7-14h5l-7 14z', 'rgb(220 230 240 / 24%)']],
  [
    ['M3 27l9-6 3-5 8-1 5-3 9-1-7 5-2 5-8 1-5 4z', INK],
    ['M37 11l-7 5-2 5-8 1-5 4-12 1', GLEAM, 1],
    ['M16 17q3 6 9-1', '#8a5a34', 1.2],
  ],
  [['M10 8h5l-1 19-2-8zM17 8h3l-1 12zM26 8h4l-2 15z', 'rgb(150 80 40 / 35%)']],
];

export const PIPES: Drawing = [
  ['M-.3 5h40.6v14H-.3zM-.3 22h40.6v7H-.3zM-.3 31h40.6v5H-.3z', '#070a13'],
  ['M-.3 6h40.6v11H-.3z', '#1d4650'],
  ['M-.3 7.5h40.6v3H-.3z', '#3d7c82'],
  ['M-.3 14h40.6v3H-.3z', '#132d38'],
  ['M-.3 23h40.6v4.5H-.3z', '#61402a'],
  ['M-.3 23.7h40.6v1.3H-.3z', '#9c6c40'],
  ['M-.3 32h40.6v2.5H-.3z', '#36425c'],
];

/** On pipes. */
export const JOINTS: Drawing[] = [
  [
    ['M16 3h8v35h-8z', INK],
    ['M17 4h6v33h-6z', '#3d4a68'],
    ['M17 4h1.5v33H17z', GLEAM],
    [circle(20.5, 8, 1) + circle(20.5, 33, 1), INK],
  ],
  [
    [circle(20, 12, 7), INK, 4],
    [`${circle(20, 12, 7)}M15 7l10 10M25 7 15 17`, '#a04a36', 2],
  ],
  [
    ['M9 8h22v24H9z', INK],
    ['M10 9h20v22H10z', '#2f3a54'],
    ['M13 12h14v7H13z', '#0d1c24'],
    ['M13 23h3v2h-3zM18.5 23h3v2h-3zM15 15h7v1.2h-7z', '#59c9b4'],
    ['M24 23h3v2h-3z', '#d9a04a'],
  ],
];

/** Where pipes end. */
export const FLANGE: Drawing = [
  ['M0 1h7v38H0z', INK],
  ['M.8 2h5v36h-5z', '#46557a'],
  ['M.8 2h1.2v36H.8z', GLEAM],
];

export const FAN: Drawing = [
  [circle(20, 20, 12), '#0d1220'],
  ['M20 20l-3-10h8zM20 20l10-3v8zM20 20l3 10h-8zM20 20l-10 3v-8z', '#3d4a68'],
  [circle(20, 20, 2.5), '#5b6c8c'],
];

export const GIRDER: Drawing = [
  ['M0 6 20 34 40 6', '#070a13', 6.5],
  ['M0 6 20 34 40 6', '#27324a', 4],
  ['M-.3 1h40.6v7H-.3zM-.3 32h40.6v7H-.3z', '#2c3852'],
  ['M-.3 1h40.6v1.2H-.3zM-.3 32h40.6v1.2H-.3z', '#435274'],
  [circle(20, 35.8, 1) + circle(3, 4.8, 1) + circle(37, 4.8, 1), INK],
];

export const BRACE: Drawing = [
  ['M7 7h26v26H7z', '#10162a'],
  ['M8 8l24 24M32 8 8 32', '#27324a', 3],
];

export const SAW: Drawing = [
  ['M0-3h40v3H0zM0-7h40v7H0z', 'rgb(255 70 60 / 13%)'],
  ['M0-1h40v8H0z', '#3a1016'],
  ['M0 5.5 5-2l5 7.5L15-2l5 7.5L25-2l5 7.5L35-2l5 7.5z', '#ffb03a'],
  ['M5-2l5 7.5H5zM15-2l5 7.5h-5zM25-2l5 7.5h-5zM35-2l5 7.5h-5z', '#d9641e'],
  ['M-.3 5.5h40.6v2H-.3z', '#9db1cf'],
];
