namespace Inventory.Models.Numerics;

/// <summary>
/// Kahan's forms, in which the rounding of 1 + x cancels. The runtime's versions just add or
/// subtract 1, and MathNet's Expm1 keeps only eight digits.
/// </summary>
internal static class Elementary
{
    public static double Log1p(double x)
    {
        double sum = 1 + x;
        return sum == 1 ? x : Math.Log(sum) * (x / (sum - 1));
    }

    public static double Expm1(double x)
    {
        double power = Math.Exp(x);
        if (power == 1)
        {
            return x;
        }

        bool farFromZero = Math.Abs(x) > 0.5;
        return farFromZero ? power - 1 : (power - 1) * x / Math.Log(power);
    }
}
