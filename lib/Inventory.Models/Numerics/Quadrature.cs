using System.Runtime.Intrinsics;
using MathNet.Numerics.Integration;

namespace Inventory.Models.Numerics;

/// <summary>MathNet's rules, applied to four integrands at once because they share their costly part.</summary>
internal static class Quadrature
{
    private const int MostHalvings = 12;
    private const int MostLegendrePoints = 24;
    private const double RelativeTolerance = 1e-9;

    // The 21-point rule on (−1, 1) is symmetric, so these hold its centre and its right half.
    private static readonly GaussKronrodRule Kronrod = new(21);
    private static readonly double[] Nodes = Kronrod.KronrodAbscissas;
    private static readonly double[] KronrodWeights = Kronrod.KronrodWeights;
    private static readonly double[] GaussWeights = Kronrod.GaussWeights;

    private static readonly (double Node, double Weight)[][] Legendre =
        [.. Enumerable.Range(1, MostLegendrePoints).Select(LegendreRule)];

    /// <summary>The Gauss-Legendre rule of at most 24 points on (0, 1).</summary>
    public static (double Node, double Weight)[] Rule(int points) => Legendre[points - 1];

    /// <summary>
    /// Halves the range until the 10-point and 21-point rules differ by no more than <paramref name="tolerance"/>.
    /// The finer one is far closer than that.
    /// </summary>
    public static Vector256<double> Adaptive(
        Func<double, Vector256<double>> f, double from, double to, Vector256<double> tolerance, int depth = 0)
    {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        Vector256<double> fine = KronrodWeights[0] * f(middle);
        Vector256<double> coarse = Vector256<double>.Zero;
        for (int i = 1; i < Nodes.Length; i++)
        {
            Vector256<double> pair = f(middle - (half * Nodes[i])) + f(middle + (half * Nodes[i]));
            fine += KronrodWeights[i] * pair;
            bool isGaussNode = i % 2 == 1;
            if (isGaussNode)
            {
                coarse += GaussWeights[i / 2] * pair;
            }
        }

        Vector256<double> error = Vector256.Abs(fine - coarse) * half;
        Vector256<double> allowed = tolerance + (RelativeTolerance * half * Vector256.Abs(fine));
        if (depth == MostHalvings || Vector256.LessThanOrEqualAll(error, allowed))
        {
            return half * fine;
        }

        return Adaptive(f, from, middle, tolerance, depth + 1) + Adaptive(f, middle, to, tolerance, depth + 1);
    }

    private static (double Node, double Weight)[] LegendreRule(int points)
    {
        GaussLegendreRule rule = new(0, 1, Math.Max(2, points));
        return [.. rule.Abscissas.Zip(rule.Weights)];
    }
}
