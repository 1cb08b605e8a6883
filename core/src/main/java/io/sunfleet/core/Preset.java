package io.sunfleet.core;

/** A study's choice of parts. Both presets run through the same code, and any part can be replaced in either. */
public enum Preset {
    /** The most accurate method that could be validated, with nothing fitted to the validation data. */
    DEFAULT,
    /** The study's paper. The method's page in the manual lists what must differ from it. */
    PUBLISHED
}
