using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inventory.Models.Numerics;

/// <summary>
/// Blackman and Vigna's xoshiro256++. Each (seed, stream) pair has a sequence of its own, so work can be
/// shared among any number of threads without changing a result.
/// </summary>
internal sealed class RandomStream
{
    // A double has 52 bits of fraction.
    private const int SpareBits = 64 - 52;
    private const double LastPlace = 1.0 / (1L << 52);

    // Below this mean, a Poisson count is found by inversion.
    private const double RejectionFrom = 12;

    // Marsaglia and Tsang's ziggurat: layers of equal area, the lowest of which holds the tail.
    private const int Layers = 256;
    private const double TailStart = 3.6541528853610088;
    private static readonly double[] Edges = LayerEdges();

    private ulong state0;
    private ulong state1;
    private ulong state2;
    private ulong state3;

    public RandomStream(ulong seed, long stream)
    {
        state0 = Mix(Mix(seed) ^ (ulong)stream);
        state1 = Mix(state0);
        state2 = Mix(state1);
        state3 = Mix(state2);
    }

    /// <summary>Strictly between 0 and 1.</summary>
    public double Uniform() => ((long)(Bits() >> SpareBits) + 0.5) * LastPlace;

    /// <summary>With mean 1.</summary>
    public double Exponential() => -Math.Log(Uniform());

    /// <summary>With mean 0 and deviation 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Normal()
    {
        // The low bits choose a layer, and the high ones a sign and a place across it.
        ulong bits = Bits();
        int layer = (int)(bits & (Layers - 1));
        double x = ((long)bits >> (SpareBits - 1)) * LastPlace * Edges[layer];
        return Math.Abs(x) < Edges[layer + 1] ? x : NormalAtEdge(layer, x);
    }

    /// <summary>With scale 1, by Marsaglia and Tsang's rejection method.</summary>
    public double Gamma(double shape)
    {
        if (shape == 1)
        {
            return Exponential();
        }

        if (shape < 1)
        {
            return Gamma(shape + 1) * Math.Exp(-Exponential() / shape);
        }

        double centre = shape - (1.0 / 3);
        double spread = 1 / Math.Sqrt(9 * centre);
        while (true)
        {
            double z = Normal();
            double u = Uniform();
            double root = 1 + (spread * z);
            if (root <= 0)
            {
                continue;
            }

            // The squeeze accepts most draws without a logarithm.
            double cube = root * root * root;
            bool underSqueeze = u < 1 - (0.0331 * z * z * z * z);
            if (underSqueeze || Math.Log(u) < (z * z / 2) + (centre * (1 - cube + Math.Log(cube))))
            {
                return centre * cube;
            }
        }
    }

    /// <summary>By inversion for a small mean, and by Hörmann's transformed rejection otherwise.</summary>
    public double Poisson(double mean) => mean < RejectionFrom ? PoissonByInversion(mean) : PoissonByRejection(mean);

    // One step of SplitMix64.
    private static ulong Mix(ulong x)
    {
        x += 0x9e3779b97f4a7c15;
        x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
        x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
        return x ^ (x >> 31);
    }

    private static double Bell(double x) => Math.Exp(-x * x / 2);

    // The half-width of each layer, from the lowest up to a closing 0.
    private static double[] LayerEdges()
    {
        double tailArea = StandardNormal.Survival(TailStart) / StandardNormal.Density(0);
        double layerArea = (TailStart * Bell(TailStart)) + tailArea;
        double[] edges = new double[Layers + 1];
        edges[0] = layerArea / Bell(TailStart);
        edges[1] = TailStart;
        for (int i = 2; i < Layers; i++)
        {
            double height = (layerArea / edges[i - 1]) + Bell(edges[i - 1]);
            edges[i] = Math.Sqrt(-2 * Math.Log(height));
        }

        return edges;
    }

    private double PoissonByInversion(double mean)
    {
        double count = 0;
        double mass = Math.Exp(-mean);
        double remaining = Uniform() - mass;
        while (remaining > 0 && mass > 0)
        {
            count++;
            mass *= mean / count;
            remaining -= mass;
        }

        return count;
    }

    // The coefficients are those of Hörmann's algorithm PTRS.
    private double PoissonByRejection(double mean)
    {
        double slope = 0.931 + (2.53 * Math.Sqrt(mean));
        double bend = (0.02483 * slope) - 0.059;
        double hatArea = 1.1239 + (1.1328 / (slope - 3.4));
        double squeezeHeight = 0.9277 - (3.6224 / (slope - 2));
        while (true)
        {
            double u = Uniform() - 0.5;
            double v = Uniform();
            double edge = 0.5 - Math.Abs(u);
            double count = Math.Floor((((2 * bend / edge) + slope) * u) + mean + 0.43);
            bool underSqueeze = edge >= 0.07 && v <= squeezeHeight;
            if (underSqueeze)
            {
                return count;
            }

            double height = v * hatArea / ((bend / (edge * edge)) + slope);
            if (count >= 0 && height <= IncompleteGamma.PoissonMass(count, mean))
            {
                return count;
            }
        }
    }

    // The rare draw in the part of a layer that the bell does not wholly cover.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private double NormalAtEdge(int layer, double x)
    {
        if (layer > 0)
        {
            double height = double.Lerp(Bell(Edges[layer]), Bell(Edges[layer + 1]), Uniform());
            return height < Bell(x) ? x : Normal();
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
        ulong result = BitOperations.RotateLeft(state0 + state3, 23) + state0;
        ulong evenWords = state0 ^ state2;
        ulong oddWords = state1 ^ state3;
        state0 ^= oddWords;
        state2 = evenWords ^ (state1 << 17);
        state1 ^= evenWords;
        state3 = BitOperations.RotateLeft(oddWords, 45);
        return result;
    }
}
