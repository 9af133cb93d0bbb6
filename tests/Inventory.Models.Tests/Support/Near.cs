namespace Inventory.Models.Tests;

internal static class Near
{
    public static void Relative(double expected, double actual, double tolerance, string what = "") =>
        Assert.True(Math.Abs(actual - expected) <= tolerance * Math.Abs(expected), $"{what}: expected {expected:R}, got {actual:R}");

    // A suite makes hundreds of such comparisons, so each uses the 99.99% interval; it must also be narrow enough to mean something.
    public static void Simulated(double formula, Estimate simulated, double widest, string what = "") => Assert.True(
        simulated.Covers(formula, 0.9999) && simulated.HalfLength() <= widest, $"{what}: the formula gives {formula}, the simulator {simulated}");
}
