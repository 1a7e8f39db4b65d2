package ingest_test

import "testing"

func TestTheLevelsOfOtherStandards(t *testing.T) {
	expectSamples(t, []sample{
		{"faces beside lines, under titles", `
			Standard,AS 1684.2
			Direction 1
			Face,Area
			Gable,15.7
			Line,Type,Length
			A,g,0.9
			Direction 2
			M,g,1.2
			Total,,1.2`, `
			: standard=AS 1684.2
			Bracing/1/Gable: area=15.7
			Bracing/1/A/1: length=0.9 type=g
			Bracing/2/M/1: length=1.2 type=g`},
		{"elements directly under a direction, and tests that repeat", `
			Standard,bs5268
			Storey,Direction,Sliding force,Wall,Board,Length
			Ground,X,2.375,Left gable,plywood,2400
			,,,Rear,osb,1200
			,Y,,Front,osb,4800

			Test,Panels tested,Stud load
			Panel A,3,0
			Panel A,3,5`, `
			: standard=bs5268
			Ground/X: sliding_force=2.375
			Ground/X/Left gable: board=plywood length=2.4
			Ground/X/Rear: board=osb length=1.2
			Ground/Y/Front: board=osb length=4.8
			Panel A: panels_tested=3 stud_load=0
			Panel A: panels_tested=3 stud_load=5`},
		{"diaphragms that name no block", `
			Standard,c9
			Block,Direction,Line,Type,Length
			Villa,Across,A,lath 1,8

			Diaphragm,Depth,Shear
			Roof across,8,22
			First floor,9,30`, `
			: standard=c9
			Villa/across/A/1: length=8 type=lath 1
			Villa/Roof across: depth=8 shear=22
			Villa/First floor: depth=9 shear=30`},
		{"a library of two standards", `
			Plan,Standard,Direction,Line,Type,Length
			Kea,,Across,A,GS1-N,1.2
			Galah,as1684,1,A,g,0.9`, `
			Kea | Bracing/across/A/1: length=1.2 type=GS1-N
			Galah | : standard=as1684
			Galah | Bracing/1/A/1: length=0.9 type=g`},
	})
}

func TestStackedTablesJoin(t *testing.T) {
	const schedule = "Block,Direction,Line,Type,Length\nHouse,Across,A,GS1-N,2"
	const element = "\nHouse/across/A/1: length=2 type=GS1-N"
	expectSamples(t, []sample{
		{"words above the second header",
			"Standard,as1684\nBlock,Direction,Face,Area\nHouse,1,Gable,9\n\nDetails,,Values\n" +
				"Block,Direction,Line,Type,Length\nHouse,1,A,g,2",
			": standard=as1684\nHouse/1/Gable: area=9\nHouse/1/A/1: length=2 type=g"},
		{"a last row that is not such words", "Block,Floor\n\nHouse,concrete\n" + schedule,
			"House: floor=concrete" + element},
		{"a name with a full stop", "Floor,Block\nconcrete,House\n\nBlock,Direction,Line,Type,Length\n" +
			"House.,Across,A,GS1-N,2", "House: floor=concrete" + element},
		{"two storeys that spell a line differently",
			"Ground plan\nDirection,Line,Type,Length\nAcross,A,GS1-N,1\n\nTop " +
				"plan\nDirection,Line,Type,Length\nAcross,A.,GS1-N,2",
			"Bracing/across/A/1: length=1 type=GS1-N\nTop plan/across/A./1: length=2 type=GS1-N\ncaution " +
				"separate-schedules"},
		{"names that differ within", schedule + "\n,,A',GS1-N,1\n,,1.1,GS1-N,1\n,,11,GS1-N,1", element +
			"\nHouse/across/A'/1: length=1 type=GS1-N\nHouse/across/1.1/1: length=1 type=GS1-N\nHouse/across/11/1: " +
			"length=1 type=GS1-N"},
	})
}
