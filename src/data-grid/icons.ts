// Path data on a 16 by 16 grid.

export const LOCK = 'M4 7.25h8v6H4Zm1.5 0V5a2.5 2.5 0 0 1 5 0v2.25';
export const GRIP = 'M6 4v.01M10 4v.01M6 8v.01M10 8v.01M6 12v.01M10 12v.01';
export const MORE = 'M8 3.5v.01M8 8v.01M8 12.5v.01';
export const FILTER = 'M2.5 4h11M4.5 8h7M6.5 12h3';
