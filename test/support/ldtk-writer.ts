// Small LDtk projects. A level is 2 × 2 cells of 2 pixels, and the tile set, whose uid is 9, is tiles.png.

export const ldtkLayer = (type, more) => ({
  __identifier: type,
  __type: type,
  __gridSize: 2,
  __cWid: 2,
  __cHei: 2,
  ...more,
});

export const intGrid = (intGridCsv, more) => ldtkLayer('IntGrid', { layerDefUid: 1, intGridCsv, ...more });

export const entity = (name, more) => ({ __identifier: name, iid: name, px: [0, 0], width: 2, height: 2, ...more });

export const level = (identifier, layerInstances = [], more = {}) => ({
  identifier,
  iid: `iid of ${identifier}`,
  pxWid: 4,
  pxHei: 4,
  __bgColor: '#102030',
  layerInstances,
  ...more,
});

const VALUES = [
  { value: 1, identifier: 'walls', color: '#ff0000', groupUid: 1 },
  { value: 2, identifier: 'oneWay', color: '#00ff00', groupUid: 0 },
  { value: 5, identifier: null, color: '#0000ff', groupUid: 0 },
];

export const ldtk = (levels, { tileset, layers = [], ...more } = {}) => ({
  jsonVersion: '1.5.3',
  defaultGridSize: 2,
  defs: {
    layers: [{ uid: 1, intGridValues: VALUES, intGridValuesGroups: [{ uid: 1, identifier: 'Rocks' }] }, ...layers],
    tilesets: [{ uid: 9, identifier: 'Set', relPath: 'tiles.png', tileGridSize: 2, ...tileset }],
  },
  levels,
  ...more,
});
