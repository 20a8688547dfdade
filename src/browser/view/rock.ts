export { TerrainPainter as RockPainter } from './materials/terrain-painter.js';
