using System.Runtime.Intrinsics;
using MathNet.Numerics.Integration;

namespace Inventory.Models.Numerics;

/// <summary>MathNet's rules, applied to four integrands at once because they share their costly part.</summary>
internal static class Quadrature
{
    private const int Deepest = 12;
    private static readonly GaussKronrodRule Kronrod = new(21);
    private static readonly double[] Nodes = Kronrod.KronrodAbscissas, Weights = Kronrod.KronrodWeights, GaussWeights = Kronrod.GaussWeights;
    private static readonly (double Node, double Weight)[][] Legendre =
        [.. Enumerable.Range(1, 24).Select(order => new GaussLegendreRule(0, 1, Math.Max(2, order))).Select(rule => rule.Abscissas.Zip(rule.Weights).ToArray())];

    /// <summary>The Gauss-Legendre rule of at most 24 points on (0, 1).</summary>
    public static (double Node, double Weight)[] Rule(int points) => Legendre[points - 1];

    /// <summary>Halves the range until the 10-point and 21-point rules differ by no more than <paramref name="tolerance"/>. The finer one is far closer than that.</summary>
    public static Vector256<double> Adaptive(Func<double, Vector256<double>> f, double from, double to, Vector256<double> tolerance, int depth = 0)
    {
        double middle = (from + to) / 2, half = (to - from) / 2;
        Vector256<double> fine = Weights[0] * f(middle), coarse = default;
        for (int i = 1; i < Nodes.Length; i++)
        {
            Vector256<double> pair = f(middle - (half * Nodes[i])) + f(middle + (half * Nodes[i]));
            fine += Weights[i] * pair;
            coarse += i % 2 == 1 ? GaussWeights[i / 2] * pair : default;
        }

        return depth == Deepest || Vector256.LessThanOrEqualAll(Vector256.Abs(fine - coarse) * half, tolerance + (1e-9 * half * Vector256.Abs(fine)))
            ? half * fine
            : Adaptive(f, from, middle, tolerance, depth + 1) + Adaptive(f, middle, to, tolerance, depth + 1);
    }
}
