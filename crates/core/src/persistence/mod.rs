//! Persistence of a volume's values, and the sizes of a picture's holes.
