namespace Inventory.Models.Numerics;

internal static class Minimizer
{
    private const double Golden = 0.3819660112501051;

    /// <summary>
    /// The lowest point of a function that falls and then rises, by golden section. A tie moves right,
    /// because the cost rates here can be flat to the left of their minimum but never to its right.
    /// </summary>
    public static double Between(Func<double, double> f, double low, double high, int steps = 60)
    {
        double left = low + (Golden * (high - low)), right = high - (Golden * (high - low));
        double atLeft = f(left), atRight = f(right);
        for (int i = 0; i < steps; i++)
        {
            if (atLeft < atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                left = low + (Golden * (high - low));
                atLeft = f(left);
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                right = high - (Golden * (high - low));
                atRight = f(right);
            }
        }

        return atLeft < atRight ? left : right;
    }
}
