using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inventory.Models.Numerics;

/// <summary>
/// Blackman and Vigna's xoshiro256++. Each (seed, stream) pair has a sequence of its own, so work can be
/// shared among any number of threads without changing a result.
/// </summary>
internal sealed class RandomStream
{
    // Marsaglia and Tsang's ziggurat: 256 layers of equal area, the lowest of which holds the tail.
    private const double TailStart = 3.6541528853610088;
    private static readonly double[] Edges = LayerEdges();

    private ulong a, b, c, d;

    public RandomStream(ulong seed, long stream)
    {
        ulong state = Mix(seed) ^ (ulong)stream;
        ulong Next() => state = Mix(state);
        (a, b, c, d) = (Next(), Next(), Next(), Next());
    }

    /// <summary>Strictly between 0 and 1.</summary>
    public double Uniform() => ((long)(Bits() >> 12) + 0.5) * (1.0 / (1L << 52));

    public double Exponential() => -Math.Log(Uniform());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Normal()
    {
        ulong bits = Bits();
        int layer = (int)(bits & 255);
        double x = ((long)bits >> 11) * (1.0 / (1L << 52)) * Edges[layer];
        return Math.Abs(x) < Edges[layer + 1] ? x : NormalAtEdge(layer, x);
    }

    /// <summary>With scale 1, by Marsaglia and Tsang's rejection method.</summary>
    public double Gamma(double shape)
    {
        if (shape <= 1)
        {
            return shape == 1 ? Exponential() : Gamma(shape + 1) * Math.Exp(-Exponential() / shape);
        }

        double centre = shape - (1.0 / 3), spread = 1 / Math.Sqrt(9 * centre);
        while (true)
        {
            double z = Normal(), root = 1 + (spread * z), cube = root * root * root, u = Uniform();
            if (root > 0 && (u < 1 - (0.0331 * z * z * z * z) || Math.Log(u) < (z * z / 2) + (centre * (1 - cube + Math.Log(cube)))))
            {
                return centre * cube;
            }
        }
    }

    /// <summary>By inversion for a small mean, and by Hörmann's transformed rejection otherwise.</summary>
    public double Poisson(double mean)
    {
        if (mean < 12)
        {
            double count = 0, mass = Math.Exp(-mean);
            for (double u = Uniform() - mass; u > 0 && mass > 0; u -= mass)
            {
                mass *= mean / ++count;
            }

            return count;
        }

        double slope = 0.931 + (2.53 * Math.Sqrt(mean)), bend = (0.02483 * slope) - 0.059, hat = 1.1239 + (1.1328 / (slope - 3.4));
        while (true)
        {
            double u = Uniform() - 0.5, v = Uniform(), edge = 0.5 - Math.Abs(u), k = Math.Floor((((2 * bend / edge) + slope) * u) + mean + 0.43);
            if ((edge >= 0.07 && v <= 0.9277 - (3.6224 / (slope - 2))) || (k >= 0 && v * hat / ((bend / (edge * edge)) + slope) <= IncompleteGamma.PoissonMass(k, mean)))
            {
                return k;
            }
        }
    }

    // One step of SplitMix64.
    private static ulong Mix(ulong x)
    {
        x += 0x9e3779b97f4a7c15;
        x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
        x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
        return x ^ (x >> 31);
    }

    private static double Bell(double x) => Math.Exp(-x * x / 2);

    private static double[] LayerEdges()
    {
        double area = (TailStart * Bell(TailStart)) + (StandardNormal.Survival(TailStart) / StandardNormal.Density(0));
        double[] edges = new double[257];
        (edges[0], edges[1]) = (area / Bell(TailStart), TailStart);
        for (int i = 2; i < 256; i++)
        {
            edges[i] = Math.Sqrt(-2 * Math.Log((area / edges[i - 1]) + Bell(edges[i - 1])));
        }

        return edges;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double NormalAtEdge(int layer, double x)
    {
        if (layer > 0)
        {
            return double.Lerp(Bell(Edges[layer]), Bell(Edges[layer + 1]), Uniform()) < Bell(x) ? x : Normal();
        }

        double beyond;
        do
        {
            beyond = Exponential() / TailStart;
        }
        while (2 * Exponential() < beyond * beyond);
        return Math.CopySign(TailStart + beyond, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Bits()
    {
        ulong result = BitOperations.RotateLeft(a + d, 23) + a, ac = a ^ c, bd = b ^ d;
        (a, b, c, d) = (a ^ bd, b ^ ac, ac ^ (b << 17), BitOperations.RotateLeft(bd, 45));
        return result;
    }
}
