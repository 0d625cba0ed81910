package jdish;

/** The weather during an integration. The humidity is a fraction of 1. */
public record Weather(double temperatureK, double pressurePa, double humidity, double windMps, double windAzimuthRad) {}
