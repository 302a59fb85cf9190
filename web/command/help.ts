export const HELP = `Usage: voxcup FILE... [options]   the cohomology ring of a 3D picture
       voxcup [--lan]             serve the page on this computer, or to its network (PORT sets the port)

FILE is voxel art, an array, a scan, an image, a mesh, a point list or a complex.
Several files, a folder or a zip are read as slices, or as a DICOM series.

What to read:
  --part P              an array, a segment, a series or a volume: its name, or its number from 0
  --size 20x17x9        the sides of raw data, x fastest
  --type uint16         their type: uint8, int16, float32 and so on
  --endian big          their byte order, if it is not little
  --as complex          a mesh's own triangles, or rows of numbers as facets

Which voxels are black (left out, the file's values decide):
  --above T             values strictly above T
  --below T             values strictly below T; with --above, the band between
  --label 1,2           values equal to any of these
  --resolution N        for a mesh, N voxels along its longest side
  --grid bcc            coordinates are points of the body-centred cubic grid

What to do to the picture, in the order given:
  --fill                fill its cavities
  --hollow              keep only its skin
  --complement          take the white voxels, in a padded box; with --flat, within a flat picture's plane

What to compute:
  --adjacency A         14 (the default), 6 or 26
  --ring R              Z2 (the default), Z3 or any other prime, Q or Z
  --generators          the cycles and cocycles too
  --only 1:0,2:3-5      only these of them, by degree and index from 0
  --holes               each hole's thickness and breadth, and where they are met
  --persistence above   the bars of the file's values, as the threshold falls; or below, as it rises
  --higher              the fundamental group, its bar ranks and triple products

What to write:
  --each file           a result for each path, or for each thing in one folder
  --each label          a result for each label or segment; or both, as file,label
  --json                the result as JSON
  --csv                 the result, or the holes or bars, as CSV
  --generators-to FILE  the cycles and cocycles, a line of JSON each
  --groups-to FILE      the fundamental groups for GAP, or for Sage if FILE ends in .sage or .py
  -h, --help            this
  -v, --version         the version
`;
