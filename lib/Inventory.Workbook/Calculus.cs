using MathNet.Numerics;

namespace Inventory.Workbook;

/// <summary>Plain numerical calculus, for checking a closed form by a route that shares nothing with it.</summary>
public static class Calculus
{
    /// <summary>Evenly spaced points, both ends included.</summary>
    public static double[] Grid(double from, double to, int count = 201) => Generate.LinearSpaced(count, from, to);

    /// <summary>Points in a constant ratio, both ends included.</summary>
    public static double[] LogGrid(double from, double to, int count = 101) => Generate.LogSpaced(count, Math.Log10(from), Math.Log10(to));

    /// <summary>f′(x) by central differences of the fourth order.</summary>
    public static double Slope(Func<double, double> f, double x)
    {
        ArgumentNullException.ThrowIfNull(f);
        double step = x == 0 ? 1e-4 : 1e-3 * Math.Abs(x);
        return ((8 * (f(x + step) - f(x - step))) - (f(x + (2 * step)) - f(x - (2 * step)))) / (12 * step);
    }

    /// <summary>The integral of f by adaptive Gauss-Kronrod quadrature. A limit may be infinite.</summary>
    public static double Integral(Func<double, double> f, double from, double to) => Integrate.GaussKronrod(f, from, to, 1e-11, 15, 21);
}
