using Inventory.Models.Numerics;

namespace Inventory.Models.Tests.Numerics;

public class MinimizerTests
{
    [Fact]
    public void Finds_a_dip_that_the_grid_ranks_second()
    {
        static double TwoDips(double x) => Math.Min(Math.Pow(x - 2, 2), (8 * Math.Pow(x - 7.5, 2)) - 1);
        Near.Relative(7.5, Minimizer.Global(TwoDips, Minimizer.Grid(0, 10, 10)), 1e-7);
    }

    [Fact]
    public void Walks_through_a_ripple_to_the_best_whole_number()
    {
        static double Rippled(double x) => (Math.Pow(x - 40, 2) / 100) + (x == 45 ? 0 : 1);
        Assert.Equal(45, Minimizer.Global(Rippled, Minimizer.Grid(0, 100, 4), ripple: 1));
    }
}
