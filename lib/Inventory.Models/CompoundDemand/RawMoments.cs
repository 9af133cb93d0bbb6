using MathNet.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>Arithmetic on arrays whose kth entry is E[Xᵏ], from k = 0 on.</summary>
internal static class RawMoments
{
    /// <summary>Up to the fifth, of the gamma law with this mean and variance, or of a constant.</summary>
    public static double[] OfGamma(double mean, double variance)
    {
        double[] moments = [1, 0, 0, 0, 0, 0];
        if (mean > 0)
        {
            for (int k = 1; k < moments.Length; k++)
            {
                moments[k] = moments[k - 1] * (mean + ((k - 1) * variance / mean));
            }
        }

        return moments;
    }

    /// <summary>Of the sum of two independent quantities.</summary>
    public static double[] OfSum(double[] a, double[] b, int highest)
    {
        double[] moments = new double[highest + 1];
        for (int k = 0; k <= highest; k++)
        {
            for (int j = 0; j <= k; j++)
            {
                moments[k] += SpecialFunctions.Binomial(k, j) * a[j] * b[k - j];
            }
        }

        return moments;
    }

    /// <summary>Of the residual life, whose density is P(X > x)/E[X].</summary>
    public static double[] OfResidualLife(double[] life, int highest)
    {
        double[] moments = new double[highest + 1];
        for (int k = 0; k <= highest; k++)
        {
            moments[k] = life[k + 1] / ((k + 1) * life[1]);
        }

        return moments;
    }
}
