using System.Runtime.ExceptionServices;

namespace Inventory.Models.Numerics;

internal static class Cores
{
    /// <summary>
    /// Runs independent tasks on all cores and returns their results in order. An exception comes out as itself.
    /// </summary>
    public static T[] Map<T>(int count, Func<int, T> task)
    {
        var results = new T[count];
        try
        {
            if (count == 1)
            {
                return [task(0)];
            }

            ParallelOptions oneTaskPerCore = new() { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, count, oneTaskPerCore, i => results[i] = task(i));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }
}
