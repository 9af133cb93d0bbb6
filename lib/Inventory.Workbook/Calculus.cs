using Inventory.Models.Numerics;
using MathNet.Numerics;

namespace Inventory.Workbook;

/// <summary>Plain numerical calculus, for checking a closed form by a route that shares nothing with it.</summary>
public static class Calculus
{
    // The step of a difference: a share of x, or a fixed size at 0.
    private const double RelativeStep = 1e-3;
    private const double StepAtZero = 1e-4;

    private const double IntegralTolerance = 1e-11;
    private const int MostHalvings = 15;
    private const int KronrodPoints = 21;

    /// <summary>Evenly spaced points, both ends included.</summary>
    public static double[] Grid(double from, double to, int count = 201) => [.. Minimizer.Grid(from, to, count - 1)];

    /// <summary>Points in a constant ratio, both ends included.</summary>
    public static double[] LogGrid(double from, double to, int count = 101) =>
        Generate.LogSpaced(count, Math.Log10(from), Math.Log10(to));

    /// <summary>f′(x) by central differences of the fourth order.</summary>
    public static double Slope(Func<double, double> f, double x)
    {
        ArgumentNullException.ThrowIfNull(f);
        double step = x == 0 ? StepAtZero : RelativeStep * Math.Abs(x);
        double nearRise = f(x + step) - f(x - step);
        double farRise = f(x + (2 * step)) - f(x - (2 * step));
        return ((8 * nearRise) - farRise) / (12 * step);
    }

    /// <summary>The integral of f by adaptive Gauss-Kronrod quadrature. A limit may be infinite.</summary>
    public static double Integral(Func<double, double> f, double from, double to) =>
        Integrate.GaussKronrod(f, from, to, IntegralTolerance, MostHalvings, KronrodPoints);
}
